import fc from "fast-check";
import { expect, test } from "vitest";
import * as prim from "../../../lib/runtime/primitives.ts";

const settings = { seed: 754, numRuns: 1000 };
const finite = { noNaN: true, noDefaultInfinity: true };
const showDouble = (x: number) => prim.packString(prim.showsDouble(x, 0));
const showFloat = (x: number) => prim.packString(prim.showsFloat(Math.fround(x), 0));

test.each([
  [0, "0.0"],
  [-0, "-0.0"],
  [0.1, "0.1"],
  [0.09, "9.0e-2"],
  [1200, "1200.0"],
  [1e7, "1.0e7"],
  [5e-324, "5.0e-324"],
  [1e23, "9.999999999999999e22"],
  [2 ** 50 + 0.25, "1.1258999068426243e15"],
  [Number.NEGATIVE_INFINITY, "-Infinity"],
])("the double %d is shown as GHC shows it, %s", (x, text) => {
  expect(showDouble(x)).toBe(text);
});

test("a shown number reads back", () => {
  const doubles = fc.property(fc.double(finite), (x) => Object.is(Number(showDouble(x)), x));
  const floats = fc.property(fc.float({ ...finite, min: 0 }), (x) => {
    expect(prim.parseSingle(prim.unpackString(showFloat(x)))).toEqual({ t: 1, a: x });
  });
  fc.assert(doubles, settings);
  fc.assert(floats, settings);
});

test("encoding undoes decoding", () => {
  const nonZero = fc.double(finite).filter((x) => x !== 0);
  const undoes = (x: number) => {
    const { digits, power } = prim.splitFloat(x);
    expect(prim.bitLength(Math.abs(digits))).toBe(53);
    expect(prim.encodeDouble(digits, power)).toBe(x);
  };
  fc.assert(fc.property(nonZero, undoes), settings);
});

test("a ratio rounds as the same decimal literal does", () => {
  const agrees = (digits: bigint, power: number) => {
    const [top, bottom] = power < 0 ? [digits, 10n ** BigInt(-power)] : [digits * 10n ** BigInt(power), 1n];
    expect(prim.ratioToDouble(top, bottom)).toBe(Number(`${digits}e${power}`));
  };
  fc.assert(fc.property(fc.bigInt(1n, 10n ** 25n), fc.integer({ min: -350, max: 310 }), agrees), settings);
});

test("a half rounds to the even neighbour, and never to -0", () => {
  expect([0.5, 1.5, 2.5, -0.5, -1.5, 0.49999999999999994].map(prim.doubleRound)).toEqual([0, 2, 2, 0, -2, 0]);
  expect(prim.doubleTruncate(1e19)).toBe(10000000000000000000n);
});
