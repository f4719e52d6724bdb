/** Unbounded integers. Adding 0 to a result turns -0 into 0. */
import type { Whole } from "./values.ts";

const LARGEST_SAFE = 9007199254740991;

export function canonical(n: bigint): Whole {
  return n >= -9007199254740991n && n <= 9007199254740991n ? Number(n) : n;
}

export function isSafe(n: number): boolean {
  return n <= LARGEST_SAFE && n >= -LARGEST_SAFE;
}

export function integerAdd(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number" && isSafe(x + y)) return x + y;
  return canonical(BigInt(x) + BigInt(y));
}

export function integerSub(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number" && isSafe(x - y)) return x - y;
  return canonical(BigInt(x) - BigInt(y));
}

export function integerMul(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number" && isSafe(x * y)) return x * y + 0;
  return canonical(BigInt(x) * BigInt(y));
}

export function integerNegate(x: Whole): Whole {
  return typeof x === "number" ? 0 - x : -x;
}

// The quotient of two safe integers is never rounded across a whole number, so cutting it is exact.
export function integerQuot(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number") return Math.trunc(x / y) + 0;
  return canonical(BigInt(x) / BigInt(y));
}

export function integerRem(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number") return (x % y) + 0;
  return canonical(BigInt(x) % BigInt(y));
}

export function integerDiv(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number") return Math.floor(x / y) + 0;
  const top = BigInt(x);
  const bottom = BigInt(y);
  const quotient = top / bottom;
  return canonical(top < 0n !== bottom < 0n && quotient * bottom !== top ? quotient - 1n : quotient);
}

export function integerMod(x: Whole, y: Whole): Whole {
  const remainder = integerRem(x, y);
  return remainder !== 0 && remainder < 0 !== y < 0 ? integerAdd(remainder, y) : remainder;
}
