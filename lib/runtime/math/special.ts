/** Functions of math.h that JavaScript lacks. They are rarely called, so they use slow and simple fixed point. */
import { bitLength } from "../bits.ts";
import { exp, expWithTail, fixedLog, log } from "./exponential.ts";
import { ONE, productError, series, sumError, toFixed } from "./extra-precision.ts";

const fromFixed = (x: bigint): number => Number(x) / Number(ONE);
const rootOfPi = (): bigint => toFixed(1.772453850905516) + toFixed(-7.666586499825799e-17);
const TINY = 1e-17;

/** Taylor's series, for arguments up to 6. */
function fixedErf(x: number): bigint {
  const square = toFixed(x) ** 2n / ONE;
  const sum = series(toFixed(x), (term, n) => (-term * square * (2n * n - 1n)) / (ONE * n * (2n * n + 1n)));
  return (2n * sum * ONE) / rootOfPi();
}

export function erf(x: number): number {
  if (Math.abs(x) < 1e-9) return x * 1.1283791670955126;
  return Math.abs(x) < 6 ? fromFixed(fixedErf(x)) : Math.sign(x);
}

export function erfc(x: number): number {
  if (x < 5) return x > -6 ? fromFixed(ONE - fixedErf(x)) : 2;
  let fraction = x;
  for (let n = 40; n > 0; n--) fraction = x + n / 2 / fraction;
  return (x < 26.6 ? expWithTail(-x * x, -productError(x, x)) : exp(-x * x)) / (fraction * Math.sqrt(Math.PI));
}

/** Of a positive number in fixed point. */
function logOf(x: bigint): bigint {
  const length = BigInt(bitLength(x));
  return fixedLog(x, 1n << length) + (length - BigInt(bitLength(ONE) - 1)) * fixedLog(2n, 1n);
}

/** Stirling's series, after Γ(x) = Γ(x + 1) / x has made the argument large. */
function fixedLogGamma(x: number): bigint {
  let z = toFixed(x);
  let divisor = ONE;
  for (; z < 100n * ONE; z += ONE) divisor = (divisor * (z < 0n ? -z : z)) / ONE;
  const r = 1 / fromFixed(z);
  const correction = toFixed(-(r ** 3) * (1 / 360 - r * r * (1 / 1260 - r * r * (1 / 1680 - (r * r) / 1188))));
  const constant = logOf(rootOfPi()) + fixedLog(2n, 1n) / 2n;
  return ((z - ONE / 2n) * logOf(z)) / ONE - z + constant + (ONE * ONE) / (12n * z) + correction - logOf(divisor);
}

const isPole = (x: number): boolean => x <= 0 && Number.isInteger(x);

export function lgamma(x: number): number {
  if (x === 1 || x === 2) return 0;
  if (isPole(x) || !Number.isFinite(x)) return Math.abs(x) + Number.POSITIVE_INFINITY;
  if (Math.abs(x) < TINY) return -log(Math.abs(x));
  if (x < -200) return log(Math.PI / Math.abs(Math.sin(Math.PI * (x % 1)))) - lgamma(1 - x);
  return x > 1 / TINY ? x * (log(x) - 1) : fromFixed(fixedLogGamma(x));
}

export function tgamma(x: number): number {
  if (Math.abs(x) < TINY) return 1 / x;
  if (isPole(x) || x === Number.NEGATIVE_INFINITY) return Number.NaN;
  const sign = x < 0 && Math.floor(x) % 2 !== 0 ? -1 : 1;
  if (!(Math.abs(x) < 171)) return sign * exp(lgamma(x));
  const logarithm = fixedLogGamma(x);
  const head = fromFixed(logarithm);
  return sign * expWithTail(head, fromFixed(logarithm - toFixed(head)));
}

/** One step of Newton's method mends the square root. */
export function hypot(x: number, y: number): number {
  const guess = Math.hypot(x, y);
  if (!(guess > 1e-100 && guess < 1e100)) return guess;
  const errors = sumError(x * x, y * y) + productError(x, x) + productError(y, y) - productError(guess, guess);
  return guess + (x * x + y * y - guess * guess + errors) / (2 * guess);
}
