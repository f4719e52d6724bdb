/** The earlier passes could pretend that any operand goes anywhere, because no variable ever lives in r11. */
import { definePass } from "lamina-nanopass";
import { Assembly, Framed } from "../../languages/emit.ts";
import { move, register } from "../../support/build.ts";
import { bothInMemory } from "../../support/encoding.ts";

const R11 = register("r11");

export const patchInstructions = definePass({
  name: "patch-instructions",
  from: Framed,
  to: Assembly,
  summary: "Sends an operand through a spare register where x86 does not allow it as it is.",
  rule: "addq -8(%rbp), -16(%rbp)  ⇒  movq -8(%rbp), %r11; addq %r11, -16(%rbp)",
  cases: {
    Move: (node) => (bothInMemory(node.from, node.to) ? [move(node.from, R11), { ...node, from: R11 }] : node),
    Apply: (node) => {
      const { operator, from, to } = node;
      if (operator === "*" && to.tag === "Memory") return [move(to, R11), { ...node, to: R11 }, move(R11, to)];
      return bothInMemory(from, to) ? [move(from, R11), { ...node, from: R11 }] : node;
    },
    Compare: (node) => {
      const { left, right } = node;
      return left.tag === "Integer" || bothInMemory(left, right) ? [move(left, R11), { ...node, left: R11 }] : node;
    },
    Divide: (node) => (node.by.tag === "Integer" ? [move(node.by, R11), { ...node, by: R11 }] : node),
  },
});
