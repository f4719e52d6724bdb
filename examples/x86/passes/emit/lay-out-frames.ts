/**
 * From high addresses to low, a frame is:
 *
 *     incoming[1], incoming[0]    24(%rbp), 16(%rbp)
 *     the return address           8(%rbp)
 *     the caller's rbp             0(%rbp)
 *     the callee-saved registers that the function uses
 *     slot[0], slot[1]
 *     a word of padding, if rsp needs it to be a multiple of 16
 *     outgoing[1], outgoing[0]     8(%rsp), 0(%rsp)
 */
import { defineTopDownPass, forEachNode, type Node } from "lamina-nanopass";
import { Framed, Linear } from "../../languages/emit.ts";
import { integer, move, register } from "../../support/build.ts";
import { CALLEE_SAVED, type Register } from "../../support/registers.ts";

type Instruction = Node<Framed, "Instruction">;

interface Frame {
  readonly saved: readonly Register[];
  /** The words below the saved registers. */
  readonly words: number;
}

function frameOf(fn: Node<Linear, "Function">): Frame {
  const used = new Set<Register>();
  const counts = { Slot: 0, Outgoing: 0 };
  forEachNode(Linear, fn, (node) => {
    if (node.tag === "Register") used.add(node.name);
    if (node.tag === "Slot" || node.tag === "Outgoing") counts[node.tag] = Math.max(counts[node.tag], node.index + 1);
  });
  const saved = CALLEE_SAVED.filter((name) => used.has(name));
  const words = counts.Slot + counts.Outgoing;
  return { saved, words: words + ((saved.length + words) % 2) };
}

function moveStack(operator: "+" | "-", words: number): Instruction[] {
  return words === 0 ? [] : [{ tag: "Apply", operator, from: integer(BigInt(8 * words)), to: register("rsp") }];
}

const push = (name: Register): Instruction => ({ tag: "Push", register: name });
const pop = (name: Register): Instruction => ({ tag: "Pop", register: name });

export const layOutFrames = defineTopDownPass({
  name: "lay-out-frames",
  from: Linear,
  to: Framed,
  summary: "Gives the stack's places their addresses, and each function a prologue and epilogues.",
  rule: "f: … slot[0] … ret  ⇒  f: pushq %rbp; movq %rsp, %rbp; subq $16, %rsp; … -8(%rbp) … addq $16, %rsp; popq %rbp; ret",
  sorts: { Home: "Place" },
  environment: (): Frame => ({ saved: [], words: 0 }),
  cases: {
    Function: (fn, _, walk, { remark }) => {
      const frame = frameOf(fn);
      const { saved, words } = frame;
      remark(fn, `The frame saves ${["rbp", ...saved].join(", ")}, and has ${8 * words} more bytes.`, { saved, words });
      const prologue = [
        push("rbp"),
        move(register("rsp"), register("rbp")),
        ...saved.map(push),
        ...moveStack("-", words),
      ];
      return { ...fn, code: [...prologue, ...walk.all(fn.code, frame)] };
    },
    Return: (node, { saved, words }) => [...moveStack("+", words), ...saved.toReversed().map(pop), pop("rbp"), node],
    Slot: ({ index }, { saved }) => ({ tag: "Memory", base: "rbp", offset: -8 * (saved.length + index + 1) }),
    Incoming: ({ index }) => ({ tag: "Memory", base: "rbp", offset: 16 + 8 * index }),
    Outgoing: ({ index }) => ({ tag: "Memory", base: "rsp", offset: 8 * index }),
  },
});
