/** This collects what colour-graph earned by giving the two sides of a move one home. */
import { alphaEqual, definePass } from "lamina-nanopass";
import { Allocated } from "../../languages/allocate.ts";

export const dropSelfMoves = definePass({
  name: "drop-self-moves",
  from: Allocated,
  to: Allocated,
  optional: true,
  summary: "Removes a move from a place to itself.",
  rule: "movq %rdi, %rdi  ⇒  nothing",
  cases: {
    Move: (node) => (alphaEqual(Allocated, node.from, node.to) ? [] : node),
  },
});
