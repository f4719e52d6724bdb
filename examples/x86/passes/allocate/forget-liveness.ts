/** A case may return another sort: here each Step gives way to its Instruction. */
import { definePass } from "lamina-nanopass";
import { Graphed, Interfering } from "../../languages/allocate.ts";

export const forgetLiveness = definePass({
  name: "forget-liveness",
  from: Interfering,
  to: Graphed,
  summary: "Drops the live sets, now that the graph holds all that is needed of them.",
  rule: "addq a, x  # {x y}  ⇒  addq a, x",
  sorts: { Step: "Instruction" },
  cases: {
    Step: ({ instruction }) => instruction,
    Block: ({ body, exit }) => ({ tag: "Block", body, exit }),
  },
});
