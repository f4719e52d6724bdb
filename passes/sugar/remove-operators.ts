/** Once its operands are known, nothing is special about an operator. */
import { NoSections } from "../../ir/19-no-sections.ts";
import { NoOperators } from "../../ir/20-no-operators.ts";
import { apply } from "../../ir/surface/build.ts";
import { definePass } from "../kit/pass.ts";

export const removeOperators = definePass({
  name: "remove-operators",
  from: NoSections,
  to: NoOperators,
  summary: "Turns an infix application into an ordinary one.",
  rule: "a `f` b   ⇒   f a b",
  cases: { Binary: ({ left, operator, right }) => apply(operator, left, right) },
});
