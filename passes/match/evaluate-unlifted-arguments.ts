/**
 * A value of an unlifted type, such as Int#, is never a thunk, so such an argument is evaluated before the call.
 * After this pass no one needs to know which types those are: a variable that holds one just happens to be evaluated.
 */

import type { Node } from "../../ir/kit/node.ts";
import { NoConversions } from "../../ir/match/no-conversions.ts";
import { NoUnliftedArguments } from "../../ir/match/no-unlifted-arguments.ts";
import { call, evaluate, variable } from "../../ir/shared/core/build.ts";
import { isGlobal } from "../../ir/shared/names.ts";
import { defineTopDownPass } from "../kit/pass.ts";

type Expr = Node<NoUnliftedArguments, "Expr">;

export const evaluateUnliftedArguments = defineTopDownPass({
  name: "evaluate-unlifted-arguments",
  from: NoConversions,
  to: NoUnliftedArguments,
  summary: "Evaluates each argument of unlifted type before its call.",
  rule: "I# (a +# b)  ⇒  case a +# b of n -> I# n",
  environment: () => undefined,
  cases: {
    App: (app, _, walk, { fresh }) => {
      if (app.fn.tag !== "App" && !app.args.some(needsEvaluating)) return walk.children(app, _);
      const { fn, args } = spineOf(app);
      const operands = args.map((arg) => ({
        value: walk(arg, _),
        name: needsEvaluating(arg) ? fresh("raw") : undefined,
      }));
      return operands.reduceRight<Expr>(
        (body, { name, value }) => (name ? evaluate(name, value, body) : body),
        call(
          walk(fn, _),
          operands.map(({ name, value }) => (name ? variable(name) : value)),
        ),
      );
    },
    Unlifted: ({ expr }, _, walk) => walk(expr, _),
  },
});

function needsEvaluating(arg: Node<NoConversions, "Expr">): boolean {
  if (arg.tag !== "Unlifted") return false;
  return arg.expr.tag === "Var" ? isGlobal(arg.expr.name) : arg.expr.tag !== "Literal";
}

/** `(f a) b` is one call. Otherwise the Case for `a` would come between `f` and `b`. */
function spineOf({ fn, args }: Node<NoConversions, "App">): Pick<Node<NoConversions, "App">, "fn" | "args"> {
  return fn.tag === "App" ? spineOf({ ...fn, args: [...fn.args, ...args] }) : { fn, args };
}
