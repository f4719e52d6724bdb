/**
 * Liveness, as the least solution of a backward dataflow problem (Kildall, 1973).
 *
 * 1. Suppose that nothing is live at the start of any block.
 * 2. Go through a block from its exit. Before an instruction, what it writes is dead, unless it also reads it.
 * 3. If that finds more to be live at the block's start, the blocks that lead there are out of date. Go round again.
 */
import { defineTopDownPass, type Node } from "lamina-nanopass";
import { Live } from "../../languages/allocate.ts";
import { Conventional } from "../../languages/select.ts";
import { successors } from "../../support/control-flow.ts";
import { readBy, writtenBy } from "../../support/effects.ts";

type Annotated = Map<string, Node<Live, "Block">>;

function annotate({ body, exit, span }: Node<Conventional, "Block">, known: Annotated): Node<Live, "Block"> {
  let live = new Set([...readBy(exit), ...successors(exit).flatMap((label) => [...(known.get(label)?.liveIn ?? [])])]);
  const steps = body.toReversed().map((instruction): Node<Live, "Step"> => {
    const liveAfter = live;
    live = new Set(liveAfter);
    for (const location of writtenBy(instruction)) live.delete(location);
    for (const location of readBy(instruction)) live.add(location);
    return { tag: "Step", instruction, liveAfter, span: instruction.span };
  });
  return { tag: "Block", liveIn: live, body: steps.toReversed(), exit, span };
}

export const uncoverLive = defineTopDownPass({
  name: "uncover-live",
  from: Conventional,
  to: Live,
  summary: "Finds, after each instruction, the variables and registers whose values may yet be read.",
  rule: "live before = (live after − written) ∪ read",
  environment: (): Annotated => new Map(),
  cases: {
    Block: annotate,
    Function: (fn, _, walk, { remark }) => {
      const known: Annotated = new Map();
      let rounds = 0;
      for (let hasGrown = true; hasGrown; rounds++) {
        hasGrown = false;
        // Liveness flows backwards, so starting from the last block saves rounds.
        for (const [label, block] of [...fn.blocks].reverse()) {
          const annotated = walk(block, known);
          hasGrown ||= annotated.liveIn.size > (known.get(label)?.liveIn.size ?? 0);
          known.set(label, annotated);
        }
      }
      remark(fn, `Round ${rounds} found nothing more to be live.`, { rounds });
      return { ...fn, blocks: new Map([...known].reverse()) };
    },
  },
});
