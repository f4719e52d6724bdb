/** A peephole pass: it looks at each jump, and at the instruction on either side. */
import { definePass, type Node } from "lamina-nanopass";
import { Linear } from "../../languages/emit.ts";
import { OPPOSITE } from "../../support/operators.ts";

type Instruction = Node<Linear, "Instruction">;

const isLabel = (instruction: Instruction | undefined, name: string): boolean =>
  instruction?.tag === "Label" && instruction.name === name;

export const dropNeedlessJumps = definePass({
  name: "drop-needless-jumps",
  from: Linear,
  to: Linear,
  optional: true,
  summary: "Falls through to the next instruction in place of jumping to it.",
  rule: "jmp a; a:  ⇒  a:    jl a; jmp b; a:  ⇒  jge b; a:",
  cases: {
    Function: (fn) => {
      const code: Instruction[] = [];
      for (const [i, instruction] of fn.code.entries()) {
        const [previous, next] = [code.at(-1), fn.code[i + 1]];
        if (instruction.tag !== "Jump") code.push(instruction);
        else if (previous?.tag === "JumpIf" && isLabel(next, previous.target))
          code.splice(-1, 1, { ...previous, operator: OPPOSITE[previous.operator], target: instruction.target });
        else if (!isLabel(next, instruction.target)) code.push(instruction);
      }
      return { ...fn, code };
    },
  },
});
