/** Exponentials, logarithms and powers. Results near the ends of the range are left to JavaScript. */
import { twoTo } from "../float-encoding.ts";
import {
  addKeepingTail,
  cell,
  last,
  ONE,
  productError,
  series,
  sumError,
  tabulate,
  upperHalf,
} from "./extra-precision.ts";

const STEPS = 256;
const LARGEST_EXPONENT = 708;
const LEAST_NORMAL = 2.2250738585072014e-308;

/** To 32 binary places, so that multiples and sums are exact. */
const shortened = (x: number): number => Math.round(x * 4294967296) / 4294967296;
const LN2_HEAD = shortened(Math.LN2);
const LN2_TAIL = Math.LN2 - LN2_HEAD + 2.3190468138462996e-17;

const fixedExp = (x: bigint): bigint => series(ONE, (term, n) => (term * x) / (ONE * n));

/** log (p / q) = 2 atanh ((p - q) / (p + q)). */
export function fixedLog(p: bigint, q: bigint): bigint {
  const [top, bottom] = [(p - q) ** 2n, (p + q) ** 2n];
  return series((2n * ONE * (p - q)) / (p + q), (term, n) => (term * top * (2n * n - 1n)) / (bottom * (2n * n + 1n)));
}

let roots: Float64Array | undefined;
let logarithms: Float64Array | undefined;

/** 2 ** (n / 256). */
function tabulateRoots(): Float64Array {
  const step = fixedLog(2n, 1n) / BigInt(STEPS);
  return tabulate(STEPS, (n) => fixedExp(n * step), Number);
}

/** log (n / 256), for n from 192 to 384. */
const FIRST_POINT = 192;
const tabulateLogarithms = (): Float64Array =>
  tabulate(FIRST_POINT + 1, (n) => fixedLog(n + BigInt(FIRST_POINT), BigInt(STEPS)), shortened);

/** exp (k log 2 / 256 + r) = 2 ** (k / 256) * exp r, where r is tiny. */
export function expWithTail(x: number, tail: number): number {
  roots ??= tabulateRoots();
  const k = Math.floor(x * (STEPS / Math.LN2) + 0.5) | 0;
  const r = x - k * (LN2_HEAD / STEPS) + (tail - k * (LN2_TAIL / STEPS));
  const growth = r + r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120))));
  const at = 2 * (k & (STEPS - 1));
  return (cell(roots, at) + (cell(roots, at + 1) + cell(roots, at) * growth)) * twoTo(k >> 8);
}

const bits = new DataView(new ArrayBuffer(8));

/** log (2 ** power * point * (1 + r)), where the point is in the table and r is tiny. */
function logKeepingTail(x: number): number {
  logarithms ??= tabulateLogarithms();
  bits.setFloat64(0, x);
  // Adding half a binade puts the significand between 0.75 and 1.5, so that nothing cancels near 1.
  const power = ((bits.getInt32(0) + 0x80000) >> 20) - 1023;
  const scaled = x * twoTo(-power) * STEPS;
  const point = Math.floor(scaled + 0.5) | 0;
  const r = (scaled - point) / point;
  const head = upperHalf(r);
  const rest = (scaled - point - head * point) / point;

  const at = 2 * (point - FIRST_POINT);
  const known = power * LN2_HEAD + cell(logarithms, at);
  const linear = known + head;
  const square = (-head * head) / 2;
  const higher = r * r * r * (1 / 3 - r * (1 / 4 - r * (1 / 5 - r * (1 / 6 - r * (1 / 7 - r / 8)))));
  const small = power * LN2_TAIL + cell(logarithms, at + 1) + (rest - (rest * (head + r)) / 2) + higher;
  return addKeepingTail(linear + square, small + sumError(known, head) + sumError(linear, square));
}

const isOrdinary = (x: number): boolean => x >= LEAST_NORMAL && x <= 1e300;

export const exp = (x: number): number => (Math.abs(x) < LARGEST_EXPONENT ? expWithTail(x, 0) : Math.exp(x));
export const log = (x: number): number => (isOrdinary(x) ? logKeepingTail(x) : Math.log(x));

export function log2(x: number): number {
  if (!isOrdinary(x)) return Math.log2(x);
  const natural = logKeepingTail(x);
  const correction = last.tail * Math.LOG2E + natural * 2.0355273740931033e-17;
  return natural * Math.LOG2E + (productError(natural, Math.LOG2E) + correction);
}

export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  // C gives 1 in these cases, where JavaScript gives NaN.
  if (x === 1 || (x === -1 && Math.abs(y) === Number.POSITIVE_INFINITY)) return 1;
  if (x < 0 && Number.isInteger(y)) return y % 2 === 0 ? pow(-x, y) : -pow(-x, y);
  if (!isOrdinary(x)) return x ** y;
  const logarithm = logKeepingTail(x);
  if (!(Math.abs(y * logarithm) < LARGEST_EXPONENT)) return x ** y;
  return expWithTail(y * logarithm, productError(y, logarithm) + y * last.tail);
}
