/** It uses r10, and so leaves r11 for patch-instructions, which may have to mend the same instruction. */
import { definePass } from "lamina-nanopass";
import { Framed } from "../../languages/emit.ts";
import { move, register } from "../../support/build.ts";
import { isWide } from "../../support/encoding.ts";

const R10 = register("r10");

export const loadWideConstants = definePass({
  name: "load-wide-constants",
  from: Framed,
  to: Framed,
  summary: "Puts a constant of more than 32 bits in a register before it is used.",
  rule: "addq $5000000000, %rcx  ⇒  movq $5000000000, %r10; addq %r10, %rcx",
  cases: {
    Move: (node) =>
      isWide(node.from) && node.to.tag !== "Register" ? [move(node.from, R10), { ...node, from: R10 }] : node,
    Apply: (node) => (isWide(node.from) ? [move(node.from, R10), { ...node, from: R10 }] : node),
    Compare: (node) => (isWide(node.right) ? [move(node.right, R10), { ...node, right: R10 }] : node),
  },
});
