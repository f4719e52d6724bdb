/** Integers as two's complement strings of bits, endless to the left. */
import { canonical, isSafe, wide } from "./integer.ts";
import type { Whole } from "./values.ts";

// JavaScript's operators see 32 bits, so a wider number is handled in two halves.
const HALF = 4294967296;
const high = (n: number): number => Math.floor(n / HALF);
const areSmall = (x: number, y: number): boolean => (x | 0) === x && (y | 0) === y;

function join(highHalf: number, lowHalf: number): Whole {
  const n = highHalf * HALF + (lowHalf >>> 0);
  return isSafe(n) ? n : BigInt(n);
}

export function integerAnd(x: Whole, y: Whole): Whole {
  if (typeof x !== "number" || typeof y !== "number") return canonical(wide(x) & wide(y));
  return areSmall(x, y) ? x & y : join(high(x) & high(y), x & y);
}

export function integerOr(x: Whole, y: Whole): Whole {
  if (typeof x !== "number" || typeof y !== "number") return canonical(wide(x) | wide(y));
  return areSmall(x, y) ? x | y : join(high(x) | high(y), x | y);
}

export function integerXor(x: Whole, y: Whole): Whole {
  if (typeof x !== "number" || typeof y !== "number") return canonical(wide(x) ^ wide(y));
  return areSmall(x, y) ? x ^ y : join(high(x) ^ high(y), x ^ y);
}

/** For exponents up to 60. Much faster than `**`. */
const powerOfTwo = (exponent: number): number => (exponent <= 30 ? 1 << exponent : (1 << (exponent - 30)) * 0x40000000);

export function shiftLeft(n: Whole, by: Whole): Whole {
  if (typeof n === "number" && typeof by === "number" && by < 53) {
    const shifted = n * powerOfTwo(by);
    if (isSafe(shifted)) return shifted;
  }
  return canonical(wide(n) << wide(by));
}

export function shiftRight(n: Whole, by: Whole): Whole {
  if (typeof n !== "number" || typeof by !== "number") return canonical(wide(n) >> wide(by));
  return (n | 0) === n ? n >> Math.min(by, 31) : Math.floor(n / powerOfTwo(Math.min(by, 60)));
}

function countOnes32(bits: number): number {
  let count = 0;
  for (let rest = bits | 0; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** Of a number that is not negative. */
export function countOnes(n: Whole): number {
  return typeof n === "number" ? countOnes32(n) + countOnes32(high(n)) : n.toString(2).replaceAll("0", "").length;
}

/** Of a number that is not negative. */
export function bitLength(n: Whole): number {
  if (typeof n === "number") return n < HALF ? 32 - Math.clz32(n) : 64 - Math.clz32(high(n));
  const hex = n.toString(16);
  return 4 * (hex.length - 1) + bitLength(Number.parseInt(hex.charAt(0), 16));
}
