/**
 * The fewest digits that tell a floating-point number from its neighbours.
 *
 * After Steele and White, "How to print floating-point numbers accurately". JavaScript's own answer differs from
 * GHC's in two corners: it accepts digits exactly halfway to a neighbour, and it breaks ties to even.
 */
import { DOUBLE, FLOAT, type FloatFormat, splitFloat } from "./float-encoding.ts";
import type { Lazy } from "./kit/heap.ts";
import { prependAscii } from "./text.ts";
import { cons, type List, type Pair, pair } from "./values.ts";

/** The number 0.d₁d₂… times the base to the power `point`. */
interface Digits {
  digits: number[];
  point: number;
}

function exactDigits(x: number, base: bigint, format: FloatFormat): Digits {
  const split = splitFloat(x, format);
  const power = Math.max(split.power, format.leastPower);
  const significand = BigInt(split.digits) >> BigInt(power - split.power);
  const startsBinade = significand === 1n << BigInt(format.precision - 1) && power > format.leastPower;

  // 1. Write x as rest / unit, and half the gaps to its neighbours as above / unit and below / unit.
  const quarterGap = 1n << BigInt(Math.max(power, 0));
  let unit = 4n << BigInt(Math.max(-power, 0));
  let rest = 4n * significand * quarterGap;
  let above = 2n * quarterGap;
  let below = startsBinade ? quarterGap : above;
  const magnify = (factor: bigint): void => {
    rest *= factor;
    above *= factor;
    below *= factor;
  };

  // 2. Scale until the whole interval lies just under 1.
  let point = Math.floor(Math.log(x) / Math.log(Number(base))) - 1;
  if (point < 0) magnify(base ** BigInt(-point));
  else unit *= base ** BigInt(point);
  for (; rest + above > unit; point++) unit *= base;

  // 3. Take digits until rounding down or up lands inside the interval.
  const digits: number[] = [];
  for (;;) {
    magnify(base);
    const digit = Number(rest / unit);
    rest %= unit;
    const downFits = rest < below;
    const upFits = rest + above > unit;
    digits.push(upFits && (!downFits || 2n * rest >= unit) ? digit + 1 : digit);
    if (downFits || upFits) return { digits, point };
  }
}

const ZERO = 48;

function decimalDigits(x: number, format: FloatFormat): Digits {
  if (x === 0) return { digits: [0], point: 0 };
  if (format === DOUBLE && x < 2 ** 53) {
    const text = x.toExponential();
    const mark = text.indexOf("e");
    const digits: number[] = [];
    for (let at = 0; at < mark; at += at === 0 ? 2 : 1) digits.push(text.charCodeAt(at) - ZERO);
    const couldTie = digits.length > 15 && Number.isInteger(x * 2 ** 30);
    if (!couldTie) return { digits, point: Number(text.slice(mark + 1)) + 1 };
  }
  return exactDigits(x, 10n, format);
}

function formatFloat(x: number, format: FloatFormat): string {
  if (!Number.isFinite(x)) return String(x);
  if (x < 0 || Object.is(x, -0)) return `-${formatFloat(-x, format)}`;
  const { digits, point } = decimalDigits(x, format);
  const text = digits.join("");
  if (point < 0 || point > 7) return `${text.charAt(0)}.${text.slice(1) || "0"}e${point - 1}`;
  return `${text.slice(0, point).padEnd(point, "0") || "0"}.${text.slice(point) || "0"}`;
}

export const showsDouble = (x: number, rest: Lazy<List<number>>): List<number> =>
  prependAscii(formatFloat(x, DOUBLE), rest);
export const showsFloat = (x: number, rest: Lazy<List<number>>): List<number> =>
  prependAscii(formatFloat(x, FLOAT), rest);

/** Of a finite number that is not negative. */
export function floatDigits(base: number, precision: number, x: number): Pair<List<number>, number> {
  const format = precision === FLOAT.precision ? FLOAT : DOUBLE;
  const { digits, point } = base === 10 || x === 0 ? decimalDigits(x, format) : exactDigits(x, BigInt(base), format);
  return pair(
    digits.reduceRight<List<number>>((tail, digit) => cons(digit, tail), 0),
    point,
  );
}
