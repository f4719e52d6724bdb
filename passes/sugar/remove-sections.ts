/** The operand of a right section is named outside the lambda, so that all calls share the work of computing it. */

import type { Node } from "../../ir/kit/node.ts";
import { apply, lambda, naming, variable } from "../../ir/parse/support/build.ts";
import { NoParentheses } from "../../ir/sugar/no-parentheses.ts";
import { NoSections } from "../../ir/sugar/no-sections.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<NoSections, "Expr">;

export const removeSections = definePass({
  name: "remove-sections",
  from: NoParentheses,
  to: NoSections,
  summary: "Turns an operator section into a partial application or a lambda.",
  rule: "(e +)   ⇒   (+) e        (+ e)   ⇒   \\x -> x + e",
  cases: {
    LeftSection: ({ operand, operator }) => apply(operator, operand),
    RightSection: ({ operator, operand }, context) => {
      const x = context.fresh("x");
      const section = (right: Expr): Expr => lambda([x], { tag: "Binary", left: variable(x), operator, right });
      if (operand.tag === "Var" || operand.tag === "Con" || operand.tag === "Literal") return section(operand);
      const y = context.fresh("y");
      return naming(y, operand, section({ ...variable(y), span: operand.span }));
    },
  },
});
