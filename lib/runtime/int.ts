/** Integers of a fixed width: the unbounded operation, then the low bits of its result. */
import { integerAnd, integerOr, integerXor } from "./bits.ts";
import { canonical, integerDiv, integerMod, integerNegate, integerQuot, integerRem, isSafe, wide } from "./integer.ts";
import type { Whole } from "./values.ts";

export function integerToInt(n: Whole): Whole {
  return typeof n === "number" ? n : canonical(BigInt.asIntN(64, n));
}

export function integerToWord(n: Whole): Whole {
  return typeof n === "number" && n >= 0 ? n : canonical(BigInt.asUintN(64, wide(n)));
}

export function intMul(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number" && isSafe(x * y)) return x * y + 0;
  // V8 compiles exactly this shape to one machine multiplication.
  return canonical(BigInt.asIntN(64, wide(x) * wide(y)));
}

export function intAdd(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number" && isSafe(x + y)) return x + y;
  return canonical(BigInt.asIntN(64, wide(x) + wide(y)));
}

export function intSub(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number" && isSafe(x - y)) return x - y;
  return canonical(BigInt.asIntN(64, wide(x) - wide(y)));
}

export const intNegate = (x: Whole): Whole => integerToInt(integerNegate(x));
export const intQuot = (x: Whole, y: Whole): Whole => integerToInt(integerQuot(x, y));
export const intDiv = (x: Whole, y: Whole): Whole => integerToInt(integerDiv(x, y));
export const intRem = integerRem;
export const intMod = integerMod;
export const intAnd = integerAnd;
export const intOr = integerOr;
export const intXor = integerXor;

function low32(n: Whole): number {
  return typeof n === "number" ? n | 0 : Number(BigInt.asIntN(32, n));
}

/** For widths up to 32. */
export const wrapSigned = (bits: number, n: Whole): number => (low32(n) << (32 - bits)) >> (32 - bits);
export const wrapUnsigned = (bits: number, n: Whole): number => (low32(n) << (32 - bits)) >>> (32 - bits);
export const multiply32 = (x: number, y: number): number => Math.imul(x, y);
export const and32 = (x: number, y: number): number => x & y;
export const or32 = (x: number, y: number): number => x | y;
export const xor32 = (x: number, y: number): number => x ^ y;
export const shiftLeft32 = (x: number, by: number): number => x << by;
