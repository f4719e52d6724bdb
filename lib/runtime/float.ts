/** Arithmetic on doubles, and rounding them to integers. */
import { shiftLeft } from "./bits.ts";
import { splitFloat } from "./float-encoding.ts";
import { isSafe } from "./integer.ts";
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
export const doubleExp = Math.exp;
export const doubleExpm1 = Math.expm1;
export const doubleLog = Math.log;
export const doubleLog1p = Math.log1p;
export const doubleSin = Math.sin;
export const doubleCos = Math.cos;
export const doubleTan = Math.tan;
export const doubleAsin = Math.asin;
export const doubleAcos = Math.acos;
export const doubleAtan = Math.atan;
export const doubleSinh = Math.sinh;
export const doubleCosh = Math.cosh;
export const doubleTanh = Math.tanh;
export const doubleAsinh = Math.asinh;
export const doubleAcosh = Math.acosh;
export const doubleAtanh = Math.atanh;

/** C gives 1 in these cases, where JavaScript gives NaN. */
export function doublePower(x: number, y: number): number {
  return x === 1 || (x === -1 && Math.abs(y) === Number.POSITIVE_INFINITY) ? 1 : x ** y;
}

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
