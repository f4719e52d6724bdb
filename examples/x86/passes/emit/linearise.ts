/** Every block still ends in a jump, so their order does not matter. drop-needless-jumps makes use of it. */
import { definePass, type Node, result } from "lamina-nanopass";
import { Allocated } from "../../languages/allocate.ts";
import { Linear } from "../../languages/emit.ts";
import { jump } from "../../support/build.ts";

type Code = readonly Node<Linear, "Instruction">[];

export const linearise = definePass({
  name: "linearise",
  from: Allocated,
  to: Linear,
  summary: "Lays the blocks end to end, and spells out each branch as a comparison and two jumps.",
  rule: "if a < b goto yes else no  ⇒  cmpq b, a; jl yes; jmp no",
  sorts: { Exit: result<Code>(), Block: result<Code>() },
  cases: {
    Jump: (node) => [node],
    Return: (node) => [node],
    Branch: ({ operator, left, right, yes, no, span }) => [
      { tag: "Compare", left, right, span },
      { tag: "JumpIf", operator, target: yes, span },
      { ...jump(no), span },
    ],
    Block: ({ body, exit }) => [...body, ...exit],
    Function: ({ name, entry, blocks }) => {
      const code = [...blocks].flatMap(
        ([label, block]): Code => [{ tag: "Label", name: label, span: block[0]?.span }, ...block],
      );
      return { tag: "Function", name, code: [jump(entry), ...code] };
    },
  },
});
