/** The values of numeric literals at the machine's types. */

/** The value that an integer has in a type of this width. */
export function wrap(value: bigint, { bits, signed }: { bits: number; signed: boolean }): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

/** IEEE 754: the bits in a significand, and the powers of two of the least step and of the first value too large. */
const FORMATS = {
  double: { precision: 53, least: -1074, overflow: 1024 },
  float: { precision: 24, least: -149, overflow: 128 },
} as const;

export type FloatKind = keyof typeof FORMATS;

/** significand × radix ^ exponent. The significand may be "-0". */
export interface Scaled {
  readonly significand: string;
  readonly radix: number;
  readonly exponent: string;
}

/** The nearest Double or Float, with ties to even. It rounds once: a Float is not made by way of a Double. */
export function nearestFloat(kind: FloatKind, { significand, radix, exponent }: Scaled): number {
  const sign = significand.startsWith("-") ? -1 : 1;
  const digits = BigInt(significand) * BigInt(sign);
  const { precision, least, overflow } = FORMATS[kind];

  // An estimate settles the huge exponents, so that no huge power is ever computed.
  const magnitude = bitLength(digits) + Number(exponent) * Math.log2(radix);
  if (digits === 0n || magnitude < least - 2) return sign * 0;
  if (magnitude > overflow + 2) return sign * Number.POSITIVE_INFINITY;

  const [numerator, denominator] = scale([digits, 1n], radix, Number(exponent));
  const guess = bitLength(numerator) - bitLength(denominator);
  const [top, bottom] = scale([numerator, denominator], 2, -guess);
  const leadingBit = top >= bottom ? guess : guess - 1;
  const step = Math.max(leadingBit - precision + 1, least);
  const rounded = Number(roundToEven(scale([numerator, denominator], 2, -step))) * 2 ** step;
  return sign * (rounded >= 2 ** overflow ? Number.POSITIVE_INFINITY : rounded);
}

/** The nearest value to a number in JavaScript's syntax. */
export function readFloat(kind: FloatKind, written: string): number {
  const [, whole, fraction = "", power = "0"] = /^(-?\d+)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(written) ?? [];
  if (whole === undefined) return Number(written);
  const exponent = String(BigInt(power) - BigInt(fraction.length));
  return nearestFloat(kind, { significand: whole + fraction, radix: 10, exponent });
}

/** In JavaScript's syntax, keeping the sign of a zero. */
export function showFloat(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

type Fraction = readonly [numerator: bigint, denominator: bigint];

function scale([numerator, denominator]: Fraction, radix: number, exponent: number): Fraction {
  const power = BigInt(radix) ** BigInt(Math.abs(exponent));
  return exponent < 0 ? [numerator, denominator * power] : [numerator * power, denominator];
}

function roundToEven([numerator, denominator]: Fraction): bigint {
  const below = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && below % 2n === 1n) ? below + 1n : below;
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}
