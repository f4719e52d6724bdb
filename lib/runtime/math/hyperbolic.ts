/** The hyperbolic functions, where C's results come from `exp` and `log` by a textbook identity. */
import { exp, log } from "./exponential.ts";

export function cosh(x: number): number {
  const size = Math.abs(x);
  return size > Math.LN2 / 2 && size < 700 ? exp(size) / 2 + 0.5 / exp(size) : Math.cosh(x);
}

export function asinh(x: number): number {
  const size = Math.abs(x);
  return size > 2 && size < 1e8 ? Math.sign(x) * log(2 * size + 1 / (Math.sqrt(x * x + 1) + size)) : Math.asinh(x);
}

export const acosh = (x: number): number =>
  x > 2 && x < 1e8 ? log(2 * x - 1 / (x + Math.sqrt(x * x - 1))) : Math.acosh(x);
