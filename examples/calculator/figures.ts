/** A picture for the explorer: the stack code as a graph of its basic blocks. */
import { illustrate, type Node, printSexp } from "lamina-nanopass";
import { Stack } from "./languages.ts";
import { generateCode } from "./passes/generate-code.ts";

type Instruction = Node<Stack, "Instruction">;

export const controlFlow = illustrate(generateCode, ({ after: { instructions } }) => {
  const targets = instructions.flatMap((each, at) => ("by" in each ? [at + 1, at + 1 + each.by] : []));
  const starts = [...new Set([0, ...targets, instructions.length])].sort((a, b) => a - b);
  const blocks = starts.map((start, i) => ({ start, code: instructions.slice(start, starts[i + 1]) }));
  const nodes = blocks.map(({ start, code }) => ({
    id: String(start),
    label: code.map((each) => printSexp(Stack, each)).join("\n") || "end",
    line: code[0]?.span?.line,
  }));
  const edges = blocks.flatMap(({ start, code }) =>
    exitsOf(code.at(-1), start + code.length).map(({ to, label }) => ({ from: String(start), to: String(to), label })),
  );
  return [{ caption: "The flow of control", picture: { kind: "graph", directed: true, nodes, edges } }];
});

function exitsOf(last: Instruction | undefined, next: number): { to: number; label?: string }[] {
  if (!last) return [];
  if (last.tag === "Jump") return [{ to: next + last.by }];
  return last.tag === "JumpIfZero" ? [{ to: next }, { to: next + last.by, label: "zero" }] : [{ to: next }];
}
