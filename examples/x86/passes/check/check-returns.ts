/** It goes by the shape of the code, and looks at no test but a literal `true`. */
import { definePass, type Node } from "lamina-nanopass";
import { Named } from "../../languages/check.ts";

type Statement = Node<Named, "Statement">;

/** Whether it can leave the loop that is around it. */
function breaks(statement: Statement): boolean {
  return statement.tag === "Break" || (statement.tag === "If" && [...statement.yes, ...statement.no].some(breaks));
}

function mayGoOn(statement: Statement): boolean {
  switch (statement.tag) {
    case "Return":
      return false;
    case "If":
      return statement.yes.every(mayGoOn) || statement.no.every(mayGoOn);
    case "While":
      return !(statement.test.tag === "Boolean" && statement.test.value) || statement.body.some(breaks);
    default:
      return true;
  }
}

export const checkReturns = definePass({
  name: "check-returns",
  from: Named,
  to: Named,
  summary: "Reports a function that has a result, and can reach its end without returning one.",
  rule: "fn f(c: bool): int { if c { return 1; } }  ⇒  error",
  cases: {
    Function: (fn, context) => {
      const closingBrace = fn.span && { ...fn.span, line: fn.span.endLine, column: fn.span.endColumn - 1 };
      if (fn.result && fn.body.every(mayGoOn))
        context.error(
          { span: closingBrace },
          "no-return",
          `${fn.name} can get here without returning its ${fn.result}.`,
        );
      return fn;
    },
  },
});
