import fc from "fast-check";
import { expect, test } from "vitest";
import { force, Thunk } from "../../../lib/runtime/kit/heap.ts";
import { packString, unpackString } from "../../../lib/runtime/text.ts";

function codes(list) {
  const found: number[] = [];
  for (let cell = force(list); cell !== 0; cell = force(cell.b)) found.push(cell.a);
  return found;
}

test("a string unpacks to its code points, wherever a surrogate pair falls", () => {
  const agrees = (padding: number, tail: string) => {
    const text = "a".repeat(padding) + tail;
    expect(codes(unpackString(text))).toEqual(Array.from(text, (c) => c.codePointAt(0)));
    expect(packString(unpackString(text))).toBe(text);
  };
  const padding = fc.oneof(fc.nat(2), fc.integer({ min: 250, max: 258 }));
  const tail = fc.string({ unit: fc.constantFrom("x", "é", "😀", "\ud83d", "\ude00") });
  fc.assert(fc.property(padding, tail, agrees), { seed: 16, numRuns: 300 });
});

test("a long string is not unpacked all at once", () => {
  let built = 0;
  for (let cell = unpackString("x".repeat(100_000)); cell !== 0 && !(cell instanceof Thunk); cell = cell.b) built++;
  expect(built).toBeLessThan(1000);
});
