import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cFunctions } from "../../../ir/foreign/support/c-functions.ts";
import { cFunctionTable } from "../../../lib/runtime/foreign-c.ts";
import * as values from "../../../lib/runtime/foreign-values.ts";
import { SystemFailure } from "../../../lib/runtime/system-failure.ts";

test("the runtime has exactly the C functions that the compiler accepts", () => {
  expect([...cFunctionTable().keys()].sort()).toEqual([...cFunctions.keys()].sort());
});

test("the manual lists every C function", () => {
  const manual = readFileSync(new URL("../../../docs/foreign.md", import.meta.url), "utf8");
  const isListed = (name: string) => manual.includes(`\`${name}\``);
  expect([...cFunctions.keys()].filter((name) => !isListed(name) && !isListed(name.replace(/f$/, "")))).toEqual([]);
});

test.each([
  [64, -0, 0],
  [64, -2.9, -2],
  [64, 5n, 5],
  [64, 2 ** 53, 2n ** 53n],
  [64, 2 ** 63, -(2n ** 63n)],
  [32, 2 ** 31, -(2 ** 31)],
  [8, 2n ** 70n + 255n, -1],
  [8, true, 1],
])("an Int%i made from %s is %s", (bits, given, expected) => {
  expect(values.fromForeignInt(bits, given)).toBe(expected);
});

test("a Word wraps below zero", () => {
  expect([values.fromForeignWord(16, -1), values.fromForeignWord(64, -1)]).toEqual([65535, 2n ** 64n - 1n]);
});

test.each([
  [values.fromForeignInteger, Number.NaN],
  [values.fromForeignInteger, "1"],
  [values.fromForeignDouble, undefined],
  [values.fromForeignCharacter, "ab"],
  [values.fromForeignCharacter, 0x110000],
  [values.fromForeignString, null],
])("%o refuses %s", (convert, given) => {
  expect(() => convert(given)).toThrow(SystemFailure);
});
