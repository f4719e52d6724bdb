/** Within one block only. The assignments stay, and drop-dead-writes removes those that are left with no reader. */
import { definePass, type Node, substituteNames } from "lamina-nanopass";
import { Blocks } from "../../languages/blocks.ts";

export const propagateCopies = definePass({
  name: "propagate-copies",
  from: Blocks,
  to: Blocks,
  optional: true,
  summary: "Reads a constant or another variable in place of a copy of it.",
  rule: "x = y; z = x + 1  ⇒  x = y; z = y + 1",
  cases: {
    Block: (block) => {
      const copies = new Map<string, Node<Blocks, "Atom">>();
      const body = block.body.map((statement) => {
        const { name } = statement;
        const value = substituteNames(Blocks, statement.value, { variable: copies });
        // The variable changes, so it is no longer a copy, and neither is any copy of it.
        for (const [copy, original] of copies)
          if (original.tag === "Variable" && original.name === name) copies.delete(copy);
        if (value.tag === "Integer" || value.tag === "Variable") copies.set(name, value);
        else copies.delete(name);
        return value === statement.value ? statement : { ...statement, value };
      });
      return { ...block, body, exit: substituteNames(Blocks, block.exit, { variable: copies }) };
    },
  },
});
