/** Greatest common divisors, on which the speed of Rational depends. */
import { bitLength } from "./bits.ts";
import { canonical, integerNegate, integerRem } from "./integer.ts";
import type { Whole } from "./values.ts";

const LEADING_BITS = 50;
const WORTH_LEHMER = 1n << 128n;

/**
 * Lehmer's method (Knuth, volume 2, 4.5.2). Euclid's next quotients depend only on the leading bits, so many steps are
 * made on those, and then applied to the whole numbers at once. `large` is at least `small`.
 */
function shrink(large: bigint, small: bigint): [bigint, bigint] {
  for (let dropped = bitLength(large); small >= WORTH_LEHMER; ) {
    dropped = leadingPlace(large, dropped);
    let x = Number(large >> BigInt(dropped));
    let y = Number(small >> BigInt(dropped));
    let [a, b, c, d] = [1, 0, 0, 1];
    while (y + c !== 0 && y + d !== 0) {
      const quotient = Math.floor((x + a) / (y + c));
      if (quotient !== Math.floor((x + b) / (y + d))) break;
      [a, b, c, d, x, y] = [c, d, a - quotient * c, b - quotient * d, y, x - quotient * y];
    }
    if (b === 0) [large, small] = [small, large % small];
    else [large, small] = [BigInt(a) * large + BigInt(b) * small, BigInt(c) * large + BigInt(d) * small];
  }
  return [large, small];
}

/** How many bits lie below the leading ones. It searches down from the last answer, since measuring is slow. */
function leadingPlace(n: bigint, atMost: number): number {
  for (let place = atMost; ; place -= LEADING_BITS) {
    const top = Number(n >> BigInt(place));
    if (top !== 0) return place + bitLength(top) - LEADING_BITS;
  }
}

export function integerGcd(x: Whole, y: Whole): Whole {
  if (x < 0) x = integerNegate(x);
  if (y < 0) y = integerNegate(y);
  if (typeof x === "bigint" && typeof y === "bigint") {
    const [large, small] = x < y ? shrink(y, x) : shrink(x, y);
    [x, y] = [canonical(large), canonical(small)];
  }
  while (y !== 0) {
    const remainder = integerRem(x, y);
    x = y;
    y = remainder;
  }
  return x;
}
