/** The guards get a match of their own, so if they all fail, that is an error: nothing falls through to an outer one. */

import { functionOf } from "../../ir/parse/support/build.ts";
import { NoIf } from "../../ir/sugar/no-if.ts";
import { NoMultiWayIf } from "../../ir/sugar/no-multi-way-if.ts";
import { definePass } from "../kit/pass.ts";

export const removeMultiWayIf = definePass({
  name: "remove-multi-way-if",
  from: NoIf,
  to: NoMultiWayIf,
  summary: "Turns an if with guards into one clause that has no patterns.",
  rule: "if | a -> x | b -> y   ⇒   \\cases | a -> x | b -> y",
  cases: {
    MultiWayIf: ({ alternatives }) =>
      functionOf("multi-way-if", [{ tag: "Clause", patterns: [], where: [], alternatives }]),
  },
});
