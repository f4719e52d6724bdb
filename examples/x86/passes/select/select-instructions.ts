/** x86 has two operands to an instruction, and overwrites the second. So one assignment becomes several instructions. */
import { definePass, type Node } from "lamina-nanopass";
import { Blocks } from "../../languages/blocks.ts";
import { Selected } from "../../languages/select.ts";
import { move, register, variable } from "../../support/build.ts";
import { type Arithmetic, divides } from "../../support/operators.ts";

type Operand = Node<Selected, "Operand">;

const [RAX, RDX] = [register("rax"), register("rdx")];

function arithmetic(
  name: string,
  operator: Arithmetic,
  left: Operand,
  right: Operand,
): Node<Selected, "Instruction">[] {
  const to = variable(name);
  if (divides(operator))
    return [move(left, RAX), { tag: "Extend" }, { tag: "Divide", by: right }, move(operator === "/" ? RAX : RDX, to)];
  const isTarget = (operand: Operand): boolean => operand.tag === "Variable" && operand.name === name;
  if (isTarget(left)) return [{ tag: "Apply", operator, from: right, to }];
  // In `x = a - x`, moving a to x would lose the x that is still to be read.
  if (isTarget(right)) return [move(left, RAX), { tag: "Apply", operator, from: right, to: RAX }, move(RAX, to)];
  return [move(left, to), { tag: "Apply", operator, from: right, to }];
}

export const selectInstructions = definePass({
  name: "select-instructions",
  from: Blocks,
  to: Selected,
  summary: "Turns each assignment into x86 instructions, which still work on variables.",
  rule: "x = a + b  ⇒  movq a, x; addq b, x",
  sorts: { Statement: ["Instruction"], Atom: "Operand" },
  cases: {
    Assign: ({ name, value }) => {
      const to = variable(name);
      switch (value.tag) {
        case "Arithmetic":
          return arithmetic(name, value.operator, value.left, value.right);
        case "Negate":
          return [move(value.operand, to), { tag: "Negate", to }];
        case "Call":
          return { ...value, to };
        default:
          return move(value, to);
      }
    },
  },
});
