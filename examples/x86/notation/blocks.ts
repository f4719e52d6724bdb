import type { AnyNode, Notation, Print } from "lamina-nanopass";
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { Blocks } from "../languages/blocks.ts";
import { commas, indented } from "./layout.ts";

interface WithBlocks {
  readonly name: string;
  readonly params?: readonly string[];
  readonly entry: string;
  readonly blocks: ReadonlyMap<string, AnyNode>;
}

/** `notes` are lines to go above the blocks. */
export function printFunction(
  { name, params, entry, blocks }: WithBlocks,
  print: Print,
  notes: readonly Doc[] = [],
): Doc {
  const heading = ["fn ", name, params ? ["(", commas(params), ")"] : "", " starts at ", entry, " {"];
  const labelled = [...blocks].map(([label, block]) => [label, ":", print(block)]);
  return [heading, indented([...notes, ...labelled]), builders.hardline, "}"];
}

export function printBlock({ body, exit }: { body: readonly AnyNode[]; exit: AnyNode }, print: Print): Doc {
  return indented([...body, exit].map((node) => print(node)));
}

export const blocksNotation: Notation<Blocks> = {
  Function: (fn, print) => printFunction(fn, print),
  Block: printBlock,
  Assign: ({ name, value }, print) => [name, " = ", print(value)],
  Jump: ({ target }) => ["goto ", target],
  Branch: ({ operator, left, right, yes, no }, print) => [
    "if ",
    print(left),
    ` ${operator} `,
    print(right),
    " goto ",
    yes,
    " else ",
    no,
  ],
  Return: ({ value }, print) => ["return ", print(value)],
};
