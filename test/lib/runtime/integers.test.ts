import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as prim from "../../../lib/runtime/primitives.ts";

const settings = { seed: 53, numRuns: 1500 };
const byName = { ...prim };

/** Numbers near the powers of two at which the representation or the algorithm changes. */
const whole = fc.oneof(
  fc
    .tuple(fc.constantFrom(0n, 26n, 31n, 32n, 52n, 53n, 63n, 64n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([power, nudge, sign]) => sign * (2n ** power + nudge)),
  fc.bigInt(-(2n ** 53n), 2n ** 53n),
  fc.bigInt(-(2n ** 80n), 2n ** 80n),
);
const int = whole.map((n) => BigInt.asIntN(64, n));
const held = (n: bigint) => (Number.isSafeInteger(Number(n)) ? Number(n) : n);
const modulo = (x: bigint, y: bigint) => ((x % y) + y) % y;

const models: Record<string, (x: bigint, y: bigint) => bigint> = {
  Add: (x, y) => x + y,
  Sub: (x, y) => x - y,
  Mul: (x, y) => x * y,
  Negate: (x) => -x,
  Quot: (x, y) => x / y,
  Rem: (x, y) => x % y,
  Div: (x, y) => (x - modulo(x, y)) / y,
  Mod: modulo,
  And: (x, y) => x & y,
  Or: (x, y) => x | y,
  Xor: (x, y) => x ^ y,
};

// `toBe` tells 0 from -0 and 1 from 1n, so these also check that results are canonical.
describe.each(Object.entries(models))("%s", (name, model) => {
  const isDefined = (y: bigint) => y !== 0n || !["Quot", "Rem", "Div", "Mod"].includes(name);

  test("is exact on Integer", () => {
    const agrees = (x: bigint, y: bigint) => {
      expect(byName[`integer${name}`](held(x), held(y))).toBe(held(model(x, y)));
    };
    fc.assert(fc.property(whole, whole.filter(isDefined), agrees), settings);
  });

  test("wraps at 64 bits on Int", () => {
    const agrees = (x: bigint, y: bigint) => {
      expect(byName[`int${name}`](held(x), held(y))).toBe(held(BigInt.asIntN(64, model(x, y))));
    };
    fc.assert(fc.property(int, int.filter(isDefined), agrees), settings);
  });
});

test("shifts agree with BigInt's", () => {
  const agrees = (n: bigint, by: number) => {
    expect(prim.shiftLeft(held(n), by)).toBe(held(n << BigInt(by)));
    expect(prim.shiftRight(held(n), by)).toBe(held(n >> BigInt(by)));
  };
  fc.assert(fc.property(whole, fc.nat(90), agrees), settings);
});

test("narrowing keeps the low bits", () => {
  const agrees = (n: bigint, bits: number) => {
    expect(prim.wrapSigned(bits, held(n))).toBe(Number(BigInt.asIntN(bits, n)));
    expect(prim.wrapUnsigned(bits, held(n))).toBe(Number(BigInt.asUintN(bits, n)));
    expect(prim.integerToWord(held(n))).toBe(held(BigInt.asUintN(64, n)));
  };
  fc.assert(fc.property(whole, fc.constantFrom(8, 16, 32), agrees), settings);
});

test("bits are counted as they are written", () => {
  const agrees = (n: bigint) => {
    expect(prim.bitLength(held(n))).toBe(n.toString(2).length);
    expect(prim.countOnes(held(n))).toBe(n.toString(2).split("1").length - 1);
  };
  const positive = whole.filter((n) => n > 0n);
  fc.assert(fc.property(positive, agrees), settings);
});

test("Lehmer's gcd agrees with Euclid's", () => {
  const euclid = (x: bigint, y: bigint): bigint => (y === 0n ? x : euclid(y, x % y));
  const huge = fc.nat(900).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits)));
  const agrees = (x: bigint, y: bigint, common: bigint) => {
    expect(prim.integerGcd(held(-x * common), held(y * common))).toBe(held(euclid(x * common, y * common)));
  };
  fc.assert(fc.property(huge, huge, huge, agrees), { ...settings, numRuns: 400 });
});
