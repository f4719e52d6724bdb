/** Such blocks come of code after a `return`, and of the passes before this one. */
import { definePass } from "lamina-nanopass";
import { Blocks } from "../../languages/blocks.ts";
import { reachable } from "../../support/control-flow.ts";

export const dropUnreachableBlocks = definePass({
  name: "drop-unreachable-blocks",
  from: Blocks,
  to: Blocks,
  optional: true,
  summary: "Removes the blocks that no path from the entry leads to.",
  rule: "start: return 0;  a: x = 1; goto a  ⇒  start: return 0",
  cases: {
    Function: (fn, { remark }) => {
      const kept = reachable(fn);
      if (kept.size === fn.blocks.size) return fn;
      for (const [label, block] of fn.blocks) if (!kept.has(label)) remark(block, `Nothing leads to ${label}.`);
      return { ...fn, blocks: new Map([...fn.blocks].filter(([label]) => kept.has(label))) };
    },
  },
});
