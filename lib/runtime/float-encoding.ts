/** Exact conversions between floating-point numbers and integers. */
import { bitLength } from "./bits.ts";
import { type Pair, pair, type Whole } from "./values.ts";

export interface FloatFormat {
  readonly precision: number;
  /** The smallest positive number is 2 to this power. */
  readonly leastPower: number;
  readonly greatestPower: number;
}
export const DOUBLE: FloatFormat = { precision: 53, leastPower: -1074, greatestPower: 971 };
export const FLOAT: FloatFormat = { precision: 24, leastPower: -149, greatestPower: 104 };

/** `**` is slow, so each power of two is computed once. */
const powersOfTwo = new Float64Array(2049);

export function twoTo(power: number): number {
  powersOfTwo[power + 1024] ||= 2 ** power;
  return powersOfTwo[power + 1024] ?? 2 ** power;
}

/** `x * 2 ** power`, in two steps because the factor alone may be out of range. */
function scale(x: number, power: number): number {
  const half = power >> 1;
  return x * twoTo(half) * twoTo(power - half);
}

/** `x` is `digits * 2 ** power`, and `digits` has exactly the format's precision unless it is 0. */
export function splitFloat(x: number, { precision, greatestPower } = DOUBLE): { digits: number; power: number } {
  if (x === 0) return { digits: 0, power: 0 };
  const leadingBit = twoTo(precision - 1);
  if (!Number.isFinite(x)) return { digits: leadingBit * (Math.sign(x) || -1.5), power: greatestPower + 1 };
  let power = Math.floor(Math.log2(Math.abs(x))) - precision + 1;
  // The logarithm can be rounded to the wrong side of a whole number.
  const size = Math.abs(scale(x, -power));
  if (size < leadingBit) power--;
  else if (size >= 2 * leadingBit) power++;
  return { digits: scale(x, -power), power };
}

function decode(x: number, format: FloatFormat): Pair<number, number> {
  const { digits, power } = splitFloat(x, format);
  return pair(digits, power);
}

export const decodeDouble = (x: number): Pair<number, number> => decode(x, DOUBLE);
export const decodeFloat = (x: number): Pair<number, number> => decode(x, FLOAT);

/** The number of the format that is nearest to `top / bottom`, with ties to even. `bottom` is positive. */
function nearest(top: bigint, bottom: bigint, { precision, leastPower, greatestPower }: FloatFormat): number {
  if (top < 0n) return -nearest(-top, bottom, { precision, leastPower, greatestPower });
  if (top === 0n) return 0;
  for (let power = Math.max(bitLength(top) - bitLength(bottom) - precision, leastPower); ; power++) {
    if (power > greatestPower) return Number.POSITIVE_INFINITY;
    const dividend = power < 0 ? top << BigInt(-power) : top;
    const divisor = power < 0 ? bottom : bottom << BigInt(power);
    const digits = dividend / divisor;
    if (bitLength(digits) > precision) continue;
    const twiceLeft = 2n * (dividend - digits * divisor);
    const roundsUp = twiceLeft > divisor || (twiceLeft === divisor && digits % 2n === 1n);
    return scale(Number(digits) + (roundsUp ? 1 : 0), power);
  }
}

export function ratioToDouble(top: Whole, bottom: Whole): number {
  if (bottom === 0 || (typeof top === "number" && typeof bottom === "number")) return Number(top) / Number(bottom);
  return nearest(BigInt(top), BigInt(bottom), DOUBLE);
}

export function ratioToFloat(top: Whole, bottom: Whole): number {
  // Rounding twice is harmless when both operands are themselves floats.
  if (bottom === 0 || (Math.fround(Number(top)) === top && Math.fround(Number(bottom)) === bottom)) {
    return Math.fround(Number(top) / Number(bottom));
  }
  return Math.fround(nearest(BigInt(top), BigInt(bottom), FLOAT));
}

/** Beyond 64 bits GHC 9.0 drops the digits that do not fit, where JavaScript would round them. */
function leadingDigits(n: Whole): { digits: number; power: number } {
  if (typeof n === "number" || BigInt.asIntN(64, n) === n) return { digits: Number(n), power: 0 };
  const size = n < 0n ? -n : n;
  const power = (BigInt.asUintN(64, size) === size ? 64 : bitLength(size)) - DOUBLE.precision;
  return { digits: Number(size >> BigInt(power)) * (n < 0n ? -1 : 1), power };
}

export function encodeDouble(n: Whole, exponent: Whole): number {
  const { digits, power } = leadingDigits(n);
  return scale(digits, Math.max(-2000, Math.min(2000, power + Number(exponent))));
}

export function integerToDouble(n: Whole): number {
  return typeof n === "number" ? n : encodeDouble(n, 0);
}
