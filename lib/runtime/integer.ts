/** Unbounded integers. Adding 0 to a result turns -0 into 0. */
import type { Whole } from "./values.ts";

const LARGEST_SAFE = 9007199254740991;
const [LOWEST_SAFE_BIGINT, LARGEST_SAFE_BIGINT] = [-9007199254740991n, 9007199254740991n];

export function canonical(n: bigint): Whole {
  return n >= LOWEST_SAFE_BIGINT && n <= LARGEST_SAFE_BIGINT ? Number(n) : n;
}

/** `BigInt(n)`, which V8 does in line only where it can see that `n` has 32 bits. */
export function wide(n: Whole): bigint {
  return typeof n === "bigint" ? n : (n | 0) === n ? BigInt(n | 0) : BigInt(n);
}

export function isSafe(n: number): boolean {
  return n <= LARGEST_SAFE && n >= -LARGEST_SAFE;
}

export function integerAdd(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number" && isSafe(x + y)) return x + y;
  return canonical(wide(x) + wide(y));
}

export function integerSub(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number" && isSafe(x - y)) return x - y;
  return canonical(wide(x) - wide(y));
}

export function integerMul(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number" && isSafe(x * y)) return x * y + 0;
  return canonical(wide(x) * wide(y));
}

export function integerNegate(x: Whole): Whole {
  return typeof x === "number" ? 0 - x : -x;
}

// The quotient of two safe integers is never rounded across a whole number, so cutting it is exact.
export function integerQuot(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number") return Math.trunc(x / y) + 0;
  return canonical(wide(x) / wide(y));
}

export function integerRem(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number") return (x % y) + 0;
  return canonical(wide(x) % wide(y));
}

export function integerDiv(x: Whole, y: Whole): Whole {
  if (typeof x === "number" && typeof y === "number") return Math.floor(x / y) + 0;
  const top = wide(x);
  const bottom = wide(y);
  const quotient = top / bottom;
  return canonical(top < 0n !== bottom < 0n && quotient * bottom !== top ? quotient - 1n : quotient);
}

export function integerMod(x: Whole, y: Whole): Whole {
  const remainder = integerRem(x, y);
  return remainder !== 0 && remainder < 0 !== y < 0 ? integerAdd(remainder, y) : remainder;
}
