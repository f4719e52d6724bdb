import * as z from "zod";

/** Numbers are decimal strings, signed only under NegativeLiterals and MagicHash. */
export const constants = {
  Whole: { value: z.string() },
  /** significand × radix ^ exponent, never multiplied out. The radix is 10 or 2. */
  Fraction: { significand: z.string(), radix: z.number(), exponent: z.string() },
  Character: { code: z.number() },
  /** See code-points.ts for two surrogates in a row. */
  Text: { value: z.string() },
  /** A "char" is its code point; a "double" or "float" is in JavaScript's syntax. */
  Unboxed: { kind: z.enum(["int", "word", "char", "double", "float"]), value: z.string() },
};
