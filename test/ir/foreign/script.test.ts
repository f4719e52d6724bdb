import { expect, test } from "vitest";
import { functionFor, parseScript } from "../../../ir/foreign/support/script.ts";

function call(code: string, ...args: unknown[]) {
  const script = parseScript(code);
  if (typeof script === "string") throw new Error(script);
  return new Function(`"use strict"; return ${functionFor(script, args.length)}`)()(...args);
}

test.each([
  ["Math.max", [1, 2], 2],
  ["$2 - $1", [1, 5], 4],
  ["(a, b) => a * b", [3, 4], 12],
  ["'a-b'.split", ["-"], ["a", "b"]],
  [`\`$1 is \${$1}\``, [7], "$1 is 7"],
  ["(x) => x + '$2'", ["a"], "a$2"],
  ["(x) => x.$1", [{ $1: 9 }], 9],
  ["$1 + 1; // one more", [1], 2],
  ["{ a: $1 }", [1], { a: 1 }],
  ["Math.PI", [], Math.PI],
  ["Math.max", [], Number.NEGATIVE_INFINITY],
  ["() => 3", [], 3],
  ["(function () { return 4; })", [], 4],
  ["(Math.max)(1, 2)", [], 2],
])("%s", (code, args, expected) => {
  expect(call(code, ...args)).toEqual(expected);
});

test.each([
  "",
  "1 +",
  "a), (b",
  "1; 2",
  "1) /*",
  "1 /* open",
  "`open",
  "x }",
  "1 <!-- )",
  "await 1",
  "import.meta.url",
  "010",
  "return 1",
])("%j is not one expression", (code) => {
  expect(parseScript(code)).toBeTypeOf("string");
});
