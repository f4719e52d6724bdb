/** Every function that `foreign import prim` can name. */
export * from "./arrays.ts";
export * from "./bits.ts";
export * from "./characters.ts";
export * from "./exceptions.ts";
export * from "./float.ts";
export * from "./float-digits.ts";
export * from "./float-encoding.ts";
export * from "./foreign.ts";
export * from "./gcd.ts";
export * from "./int.ts";
export * from "./integer.ts";
export * from "./io.ts";
export * from "./parse-number.ts";
export * from "./text.ts";
export * from "./values.ts";
