/** A function is a graph of basic blocks. A block runs from its first statement to its exit, with no choice between. */
import { type Notation, ref, removed, type Scoping } from "lamina-nanopass";
import * as z from "zod";
import { runBlocks } from "../interpreters/blocks.ts";
import { blocksNotation } from "../notation/blocks.ts";
import { atom, comparison, name, names, statements } from "./fields.ts";
import { Monadic } from "./flatten.ts";

/** The rule for a Function's `entry` and `blocks`, which the later languages repeat. */
export const labelledBlocks = {
  name: { binds: "function", exported: true },
  locals: { binds: "variable", scope: ["blocks"] },
  entry: { uses: "label" },
  blocks: { scope: ["entry", "blocks"], each: { key: { binds: "label", exported: true } } },
} as const;

export type Space = "variable" | "function" | "label";

export class Blocks extends Monadic.extend("Blocks", {
  Function: { Function: { name, params: names, locals: names, entry: name, blocks: z.map(name, ref("Block")) } },
  Block: { Block: { body: statements, exit: ref("Exit") } },
  Statement: { Let: removed, If: removed, While: removed, Break: removed, Continue: removed, Return: removed },
  Exit: {
    Jump: { target: name },
    Branch: { operator: comparison, left: atom, right: atom, yes: name, no: name },
    Return: { value: atom },
  },
  Expr: { Conditional: removed, LetIn: removed },
  Test: removed,
}) {
  static override notation: Notation<Blocks> = blocksNotation;
  static override interpreter = runBlocks;
  static override scoping: Scoping<Blocks, Space> = {
    spaces: { label: {} },
    forms: {
      Function: { ...labelledBlocks, params: { binds: "variable", scope: ["blocks"] } },
      Jump: { target: { uses: "label" } },
      Branch: { yes: { uses: "label" }, no: { uses: "label" } },
    },
  };
}
