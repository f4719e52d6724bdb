import * as z from "zod";

/** Numbers are in JavaScript's syntax, and a "char" is its code point. A "string" stands for the whole list. */
export const literal = {
  kind: z.enum(["int", "word", "integer", "char", "double", "float", "string"]),
  value: z.string(),
};

export interface Literal {
  readonly kind: z.infer<typeof literal.kind>;
  readonly value: string;
}

/** These are the literals that a Case can switch on. */
export function isWhole({ kind }: Literal): boolean {
  return kind !== "string" && kind !== "double" && kind !== "float";
}

const RANGES: Readonly<Record<string, readonly [least: bigint, most: bigint]>> = {
  int: [-(2n ** 63n), 2n ** 63n - 1n],
  word: [0n, 2n ** 64n - 1n],
  char: [0n, 0x10ffffn],
};

/** Passes compare whole numbers by their spelling, so each has only one. */
export function isWellWritten(literal: Literal): boolean {
  const { kind, value } = literal;
  if (!isWhole(literal))
    return kind === "string" || value === "NaN" || (value.trim() !== "" && !Number.isNaN(Number(value)));
  const range = RANGES[kind];
  return /^(0|-?[1-9]\d*)$/.test(value) && (!range || (range[0] <= BigInt(value) && BigInt(value) <= range[1]));
}
