/** Once its operands are known, nothing is special about an operator. */

import { apply } from "../../ir/parse/support/build.ts";
import { NoOperators } from "../../ir/sugar/no-operators.ts";
import { NoSections } from "../../ir/sugar/no-sections.ts";
import { definePass } from "../kit/pass.ts";

export const removeOperators = definePass({
  name: "remove-operators",
  from: NoSections,
  to: NoOperators,
  summary: "Turns an infix application into an ordinary one.",
  rule: "a `f` b   ⇒   f a b",
  cases: { Binary: ({ left, operator, right }) => apply(operator, left, right) },
});
