/**
 * Arithmetic beyond 53 bits, for the elementary functions.
 *
 * V8's functions are often one unit off in the last place, which `show` prints. C's nearly always give the nearest
 * double. Ours do too, by carrying each value as a double and a small tail (Dekker, "A floating-point technique for
 * extending the available precision") and starting from a table (Tang, "Table-driven implementation of the
 * exponential function").
 */

/** Where a function leaves the part of its result that did not fit. Returning a pair would allocate. */
export const last = { tail: 0.5 };

/** The leading 26 bits, so that a product of two is exact. */
export function upperHalf(x: number): number {
  const scaled = x * 134217729;
  return scaled - (scaled - x);
}

/** What rounding took from `x + y`. */
export function sumError(x: number, y: number): number {
  const fromY = x + y - x;
  return x - (x + y - fromY) + (y - fromY);
}

/** What rounding took from `x * y`. */
export function productError(x: number, y: number): number {
  const a = upperHalf(x);
  const b = upperHalf(y);
  return a * b - x * y + a * (y - b) + (x - a) * b + (x - a) * (y - b);
}

export function addKeepingTail(large: number, small: number): number {
  const sum = large + small;
  last.tail = large - sum + small;
  return sum;
}

/** Tables are computed in fixed point, where this stands for 1. */
export const ONE = 1n << 112n;

export const toFixed = (x: number): bigint => BigInt(Math.round(x * Number(ONE)));

/** Sums terms until they vanish. `next` makes term `n` from the one before. */
export function series(first: bigint, next: (term: bigint, n: bigint) => bigint): bigint {
  let sum = 0n;
  for (let term = first, n = 1n; term !== 0n; term = next(term, n++)) sum += term;
  return sum;
}

/** Entry `n` is at `2n`, shortened by `lead`, and the rest of it is at `2n + 1`. */
export function tabulate(size: number, entry: (n: bigint) => bigint, lead: (x: number) => number): Float64Array {
  const table = new Float64Array(2 * size);
  for (let n = 0; n < size; n++) {
    const exact = entry(BigInt(n));
    const head = lead(Number(exact) / Number(ONE));
    table.set([head, Number(exact - toFixed(head)) / Number(ONE)], 2 * n);
  }
  return table;
}

export const cell = (table: Float64Array, at: number): number => table[at] ?? Number.NaN;
