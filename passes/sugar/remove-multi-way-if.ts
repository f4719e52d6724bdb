/** The guards get a match of their own, so if they all fail, that is an error: nothing falls through to an outer one. */
import { NoIf } from "../../ir/27-no-if.ts";
import { NoMultiWayIf } from "../../ir/28-no-multi-way-if.ts";
import { functionOf } from "../../ir/surface/build.ts";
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
