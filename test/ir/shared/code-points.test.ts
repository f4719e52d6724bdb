import fc from "fast-check";
import { expect, test } from "vitest";
import { codePointsOf, fromCodePoints, piecesOf } from "../../../ir/shared/code-points.ts";

const awkward = fc.array(fc.constantFrom(0x61, 0xd83d, 0xde00, 0xfdd0, 0x1f600, 0x10000), { maxLength: 8 });

test("every list of code points comes back from its value", () => {
  const comesBack = (codes) => {
    expect(codePointsOf(fromCodePoints(codes))).toEqual(codes);
  };
  fc.assert(fc.property(awkward, comesBack), { seed: 1, numRuns: 2000 });
});

test("a value without surrogates is its text", () => {
  const text = "a\ufdd0😀\ufdd0😀";
  expect(fromCodePoints(Array.from(text, (character) => character.codePointAt(0)))).toBe(text);
  expect(piecesOf(text)).toEqual([text]);
});
