/** The empty blocks stay, for drop-unreachable-blocks to remove. */
import { definePass, type Node, substituteNames } from "lamina-nanopass";
import { Blocks } from "../../languages/blocks.ts";

/** `while true {}` is a ring of empty blocks, so the search must notice where it has been. */
function destinationOf(start: string, { blocks }: Node<Blocks, "Function">): string {
  const passed = new Set<string>();
  for (let label = start; ; ) {
    const block = blocks.get(label);
    if (block?.body.length !== 0 || block.exit.tag !== "Jump" || passed.has(label)) return label;
    passed.add(label);
    label = block.exit.target;
  }
}

export const threadJumps = definePass({
  name: "thread-jumps",
  from: Blocks,
  to: Blocks,
  optional: true,
  summary: "Sends a jump straight to the end of a chain of jumps.",
  rule: "goto a;  a: goto b  ⇒  goto b;  a: goto b",
  cases: {
    Function: (fn) => {
      const label = [...fn.blocks.keys()]
        .map((from) => [from, destinationOf(from, fn)] as const)
        .filter(([from, to]) => from !== to);
      if (label.length === 0) return fn;
      const blocks = new Map([...fn.blocks].map(([name, block]) => [name, substituteNames(Blocks, block, { label })]));
      return { ...fn, entry: destinationOf(fn.entry, fn), blocks };
    },
  },
});
