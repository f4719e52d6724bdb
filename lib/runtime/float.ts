/** Arithmetic on doubles, and rounding them to integers. */
import { shiftLeft } from "./bits.ts";
import { splitFloat } from "./float-encoding.ts";
import { isSafe } from "./integer.ts";
import { acos, asin, atan, cos, sin, tan } from "./math/circular.ts";
import { exp, log, pow } from "./math/exponential.ts";
import { acosh, asinh, cosh } from "./math/hyperbolic.ts";
import type { Whole } from "./values.ts";

export const doubleAdd = (x: number, y: number): number => x + y;
export const doubleSub = (x: number, y: number): number => x - y;
export const doubleMul = (x: number, y: number): number => x * y;
export const doubleDiv = (x: number, y: number): number => x / y;
export const doubleNegate = (x: number): number => -x;
export const intToDouble = (n: Whole): number => Number(n);
export const toFloat = Math.fround;
export const doubleAbs = Math.abs;
export const doubleSqrt = Math.sqrt;
export const doubleExp = exp;
export const doubleExpm1 = Math.expm1;
export const doubleLog = log;
export const doubleLog1p = Math.log1p;
export const doubleSin = sin;
export const doubleCos = cos;
export const doubleTan = tan;
export const doubleAsin = asin;
export const doubleAcos = acos;
export const doubleAtan = atan;
export const doubleSinh = Math.sinh;
export const doubleCosh = cosh;
export const doubleTanh = Math.tanh;
export const doubleAsinh = asinh;
export const doubleAcosh = acosh;
export const doubleAtanh = Math.atanh;
export const doublePower = pow;

/** Infinity and NaN become the huge numbers that their bits spell, as in GHC. */
function wholeOf(x: number): Whole {
  if (isSafe(x)) return x + 0;
  const { digits, power } = splitFloat(x);
  return shiftLeft(digits, power);
}

export const doubleTruncate = (x: number): Whole => wholeOf(Math.trunc(x));
export const doubleFloor = (x: number): Whole => wholeOf(Math.floor(x));
export const doubleCeiling = (x: number): Whole => wholeOf(Math.ceil(x));

/** A half goes to the even neighbour. */
export function doubleRound(x: number): Whole {
  const nearest = Math.round(x);
  return wholeOf(nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest);
}
