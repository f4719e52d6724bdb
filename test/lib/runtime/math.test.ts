import fc from "fast-check";
import { expect, test } from "vitest";
import { acos, asin, atan, cos, sin, tan } from "../../../lib/runtime/math/circular.ts";
import { exp, log, log2, pow } from "../../../lib/runtime/math/exponential.ts";

const settings = { seed: 754, numRuns: 1000 };

test.each(Object.entries({ acos, asin, atan, cos, sin, tan, exp, log, log2 }))(
  "%s changes at most the last bit of JavaScript's answer",
  (name, ours) => {
    const anywhere = fc.oneof(
      fc.double(),
      fc.integer().map((n) => n / 2 ** 21),
      fc.integer().map((n) => n / 2 ** 31),
    );
    const isClose = fc.property(anywhere, (x) => {
      const theirs = Math[name](x);
      return Object.is(ours(x), theirs) || Math.abs(ours(x) / theirs - 1) <= 2 * Number.EPSILON;
    });
    fc.assert(isClose, settings);
  },
);

test("a power that fits a double is exact", () => {
  for (let base = -40; base <= 40; base++) {
    for (let power = 0; power <= 9; power++) expect(pow(base, power)).toBe(Number(BigInt(base) ** BigInt(power)));
  }
});
