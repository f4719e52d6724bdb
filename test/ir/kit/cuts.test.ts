import { expect, test } from "vitest";
import { pipeline } from "../../../examples/x86/pipeline.ts";
import { cutsOf, isRecursive } from "../../../ir/kit/cuts.ts";

function smallerThan(text) {
  const { program } = pipeline.until("parse").run({ tag: "Source", text });
  const cuts = cutsOf(pipeline.step("parse").pass.to, program, text);
  return cuts.map(({ from, to, replacement }) => text.slice(0, from) + replacement + text.slice(to));
}

test("only a language that nests is a syntax tree", () => {
  expect(["Source", "Tokens", "Surface"].map((name) => isRecursive(pipeline.language(name)))).toEqual([
    false,
    false,
    true,
  ]);
});

test.each([
  ["an item of a list, with its separator", "fn f() { return g(22, 1 + 33); }"],
  ["the last item, with the separator before it", "fn f() { return g(44, 22); }"],
  ["an optional child", "fn f() { return ; }"],
  ["all but a descendant", "fn f() { return 1 + 33; }"],
  ["all but the shortest text of the sort", "fn f() { return 1; }"],
])("a cut drops %s", (_, smaller) => {
  expect(smallerThan("fn f() { return g(44, 22, 1 + 33); }")).toContain(smaller);
});
