import { defineLanguage, definePipeline, defineWholePass, ref, removed, verify } from "lamina-nanopass";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { Stack, Surface } from "../../../examples/calculator/languages.ts";
import { nearest } from "../../../ir/kit/nearest.ts";

test.each([
  [{ Expr: { Iff: removed } }, "Next removes Iff, which Surface does not have."],
  [{ Expr: { Block: { body: ref("Statement") } } }, "Block.body refers to Statement, which is not a sort."],
  [{ Statement: { If: {} } }, "has If in both Expr and Statement"],
  [{ Expr: { Odd: { span: z.string() } } }, 'Odd declares the field "span"'],
  [{ Expr: { Odd: { when: z.date() } } }, "Odd.when is a zod date."],
])("a faulty delta is refused (%#)", (delta, message) => {
  expect(() => Surface.extend("Next", delta)).toThrow(message);
});

describe("verify", () => {
  const span = { line: 7, column: 1, endLine: 7, endColumn: 2 };
  const one = { tag: "Number", value: 1 };

  test("accepts a valid program", () => {
    expect(verify(Surface, { tag: "Not", operand: one, span })).toBeUndefined();
  });

  test.each([
    [{ tag: "Slot", index: 0 }, [], /^an Expr of Surface \(Number, /, "Slot"],
    [undefined, [], /^an Expr of Surface/, "undefined"],
    [{ tag: "Number" }, ["value"], "a number", "nothing"],
    [{ ...one, colour: "red" }, [], "only the fields that Number declares", "colour"],
    [{ tag: "Binary", operator: "/", left: one, right: one }, ["operator"], "one of +, -, *, <", '"/"'],
  ])("gives the path, what was expected and the source line (%#)", (operand, path, expected, found) => {
    const violation = verify(Surface, { tag: "Not", operand, span });
    expect(violation).toMatchObject({ path: ["operand", ...path], found, span });
    expect(violation.expected).toMatch(expected);
  });

  test("checks invariants after the schema", () => {
    const jump = { tag: "Jump", by: 1, span };
    const violation = { path: ["instructions", 0], expected: "a jump within the code", found: "Jump", span };
    expect(verify(Stack, { tag: "Code", instructions: [jump] })).toEqual(violation);
    expect(verify(Stack, { tag: "Code", instructions: 3 })).toMatchObject({ expected: "a list" });
  });

  test("checks a shared subtree once, in a tree and from pass to pass", () => {
    let checks = 0;
    const name = z.string().refine(() => ++checks);
    const L = defineLanguage("L", { entry: "T" }, { T: { Leaf: {}, Fork: { name, left: ref("T"), right: ref("T") } } });
    let tree = { tag: "Leaf" };
    for (let i = 0; i < 50; i++) tree = { tag: "Fork", name: "f", left: tree, right: tree };
    expect([verify(L, tree), checks]).toEqual([undefined, 50]);
    const run = (old) => ({ tag: "Fork", name: "g", left: old, right: old });
    const growing = defineWholePass({ name: "grow", from: L, to: L, summary: "", run });
    const counts = [];
    definePipeline([growing, growing, growing]).run(tree, { verify: true, observe: () => counts.push(checks) });
    expect(counts[1] - counts[0]).toBe(1);
  });

  test("still catches a pass that changes a checked node in place", () => {
    const pass = (run) => defineWholePass({ name: "p", from: Surface, to: Surface, summary: "", run });
    const spoiling = pass((node) => Object.assign(node, { operand: 3 }));
    const pipeline = definePipeline([pass((node) => node), spoiling]);
    expect(() => pipeline.run({ tag: "Not", operand: one }, { verify: true })).toThrow("has changed a node in place");
  });

  test("survives depth, and refuses a cycle", () => {
    let deep = { tag: "Number" };
    for (let i = 0; i < 20_000; i++) deep = { tag: "Not", operand: deep };
    expect(verify(Surface, deep).path).toHaveLength(20_001);
    const loop = { tag: "Not" };
    loop.operand = loop;
    expect(verify(Surface, loop).found).toBe("Not inside itself");
  });

  test("keeps the checks on a list", () => {
    const Tree = defineLanguage("Tree", { entry: "T" }, { T: { Leaf: {}, Fork: { kids: z.array(ref("T")).min(2) } } });
    expect(verify(Tree, { tag: "Fork", kids: [{ tag: "Leaf" }] })?.path).toEqual(["kids"]);
  });
});

test.each([
  ["lenght", "length"],
  ["MAP", "map"],
  ["fodlr", "foldr"],
  ["zebra", undefined],
  ["g", undefined],
])("the nearest name to %s is %s", (word, guess) => {
  expect(nearest(word, ["f", "map", "foldl", "foldr", "length"])).toBe(guess);
});
