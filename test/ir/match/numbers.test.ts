import fc from "fast-check";
import { expect, test } from "vitest";
import { nearestFloat, readFloat } from "../../../ir/match/support/numbers.ts";

const decimal = (kind, significand, exponent) => nearestFloat(kind, { significand, radix: 10, exponent });

test("a Double is the one that JavaScript reads", () => {
  const digits = fc.bigInt(-(10n ** 25n), 10n ** 25n).map(String);
  const property = fc.property(digits, fc.integer({ min: -360, max: 320 }), (significand, exponent) => {
    expect(decimal("double", significand, String(exponent))).toBe(Number(`${significand}e${exponent}`));
  });
  fc.assert(property, { seed: 754, numRuns: 2000 });
});

test("every Float is read back from its digits", () => {
  const property = fc.property(fc.float({ noNaN: true }), (value) => {
    expect(readFloat("float", Object.is(value, -0) ? "-0" : String(value))).toBe(value);
  });
  fc.assert(property, { seed: 754, numRuns: 1000 });
});

test("a Float is rounded once, with ties to even", () => {
  expect(readFloat("float", "16777217")).toBe(16777216);
  expect(readFloat("float", "16777219")).toBe(16777220);
  expect(readFloat("float", "16777217.000000001")).toBe(16777218);
  expect(readFloat("float", "3.4028236e38")).toBe(Number.POSITIVE_INFINITY);
  expect(readFloat("float", "1e-46")).toBe(0);
});

test("binary exponents reach the least Double and no further", () => {
  const binary = (significand, exponent) => nearestFloat("double", { significand, radix: 2, exponent });
  expect([binary("1", "-1074"), binary("1", "-1075"), binary("3", "-1076")]).toEqual([5e-324, 0, 5e-324]);
});

test("a huge exponent is never multiplied out", () => {
  expect(decimal("double", "75", "900000000000")).toBe(Number.POSITIVE_INFINITY);
  expect(decimal("double", "-75", "-900000000000")).toBe(-0);
  expect(decimal("float", "0", "9".repeat(400))).toBe(0);
});
