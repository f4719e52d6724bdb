import { defineTopDownPass, type Node } from "lamina-nanopass";
import { Conventional, Live } from "#compiler";

/** For each label, what is known so far to be live at the start of its block. */
type LiveIn = Map<string, ReadonlySet<string>>;

export default defineTopDownPass({
  name: "uncover-live",
  from: Conventional,
  to: Live,
  summary: "Finds, after each instruction, the variables and registers whose values may yet be read.",
  environment: (): LiveIn => new Map(),
  cases: {
    Block: (_block, _liveIn): Node<Live, "Block"> => {
      throw new Error("TODO: go through the block from its exit");
    },
    Function: (_fn, _, _walk) => {
      throw new Error("TODO: call walk(block, liveIn) on every block, until nothing changes");
    },
  },
});
