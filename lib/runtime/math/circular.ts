/** The circular functions and their inverses. Huge angles, and results close to 0, are left to JavaScript. */
import {
  addKeepingTail,
  cell,
  last,
  ONE,
  productError,
  series,
  sumError,
  tabulate,
  toFixed,
  upperHalf,
} from "./extra-precision.ts";

/** The table divides a right angle into this many steps. */
const QUARTER = 128;
const LARGEST_ANGLE = 1e6;
const LEAST_RESULT = 1e-8;
const PI_TAIL = 1.2246467991473532e-16;

// A step in three parts. Multiples of the first two are exact.
const STEP = Math.PI / (2 * QUARTER);
const STEP_HEAD = upperHalf(STEP);
const STEP_MIDDLE = STEP - STEP_HEAD;
const STEP_TAIL = PI_TAIL / (2 * QUARTER);

let sines: Float64Array | undefined;

/** Once round the circle. */
function tabulateSines(): Float64Array {
  const quarter = BigInt(QUARTER);
  const step = (toFixed(Math.PI) + toFixed(PI_TAIL)) / (2n * quarter);
  const fixedSin = (x: bigint): bigint =>
    series(x, (term, n) => (-term * x * x) / (ONE * ONE * 2n * n * (2n * n + 1n)));
  const known: bigint[] = [];
  const entry = (n: bigint): bigint => {
    if (n > 2n * quarter) return -entry(n - 2n * quarter);
    if (n > quarter) return entry(2n * quarter - n);
    const sine = known[Number(n)] ?? fixedSin(n * step);
    known[Number(n)] = sine;
    return sine;
  };
  return tabulate(4 * QUARTER, entry, upperHalf);
}

/** sin (a + d) = sin a cos d + cos a sin d, where a is in the table and d is tiny. `ahead` steps are added to x. */
function sineKeepingTail(x: number, ahead: number): number {
  sines ??= tabulateSines();
  const n = Math.floor(x / STEP + 0.5) | 0;
  const rough = x - n * STEP_HEAD;
  const head = upperHalf(rough - n * STEP_MIDDLE);
  const rest = rough - n * STEP_MIDDLE - head + (sumError(rough, -n * STEP_MIDDLE) - n * STEP_TAIL);
  const d = head + rest;
  const square = d * d;
  const cosineLoss = square * (1 / 2 - square * (1 / 24 - square * (1 / 720)));
  const sineLoss = d * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040)));

  const sineAt = 2 * ((n + ahead) & (4 * QUARTER - 1));
  const cosineAt = 2 * ((n + ahead + QUARTER) & (4 * QUARTER - 1));
  const sine = cell(sines, sineAt);
  const sineTail = cell(sines, sineAt + 1);
  const cosine = cell(sines, cosineAt);
  const cosineTail = cell(sines, cosineAt + 1);
  const losses = (sine + sineTail) * cosineLoss + (cosine + cosineTail) * sineLoss;
  const small = sumError(sine, cosine * head) + sineTail + cosine * rest + cosineTail * d - losses;
  return addKeepingTail(sine + cosine * head, small);
}

const refined = (x: number, ahead: number): number => (Math.abs(x) < LARGEST_ANGLE ? sineKeepingTail(x, ahead) : 0);

export function sin(x: number): number {
  const result = refined(x, 0);
  return Math.abs(result) > LEAST_RESULT ? result : Math.sin(x);
}

export function cos(x: number): number {
  const result = refined(x, QUARTER);
  return Math.abs(result) > LEAST_RESULT ? result : Math.cos(x);
}

/** y cos a - x sin a, with little rounding: how far the point (x, y) is from the line at the angle a. */
function distanceFromLine(angle: number, x: number, y: number): number {
  const sine = sineKeepingTail(angle, 0);
  const sineTail = last.tail;
  const cosine = sineKeepingTail(angle, QUARTER);
  return y * cosine - x * sine + (productError(y, cosine) - productError(x, sine) + (y * last.tail - x * sineTail));
}

// Each of the rest improves JavaScript's answer by one step of Newton's method.

const isModerate = (x: number): boolean => Math.abs(x) > LEAST_RESULT && Math.abs(x) < 1 / LEAST_RESULT;

export function tan(x: number): number {
  const guess = Math.tan(x);
  if (!(isModerate(guess) && Math.abs(x) < LARGEST_ANGLE)) return guess;
  return guess - distanceFromLine(x, 1, guess) / cos(x);
}

export function atan2(y: number, x: number): number {
  const guess = Math.atan2(y, x);
  if (!(isModerate(x) && isModerate(y) && isModerate(guess))) return guess;
  return guess + distanceFromLine(guess, x, y) / Math.sqrt(x * x + y * y);
}

export const atan = (x: number): number => atan2(x, 1);

/** Solves sin (a + `ahead` steps) = x. Near 1 the curve is too flat for Newton. */
function invertSine(x: number, guess: number, ahead: number): number {
  if (!(isModerate(x) && Math.abs(x) < 0.9999)) return guess;
  const miss = x - sineKeepingTail(guess, ahead) - last.tail;
  return guess + miss / sineKeepingTail(guess, ahead + QUARTER);
}

export const asin = (x: number): number => invertSine(x, Math.asin(x), 0);
export const acos = (x: number): number => invertSine(x, Math.acos(x), QUARTER);
