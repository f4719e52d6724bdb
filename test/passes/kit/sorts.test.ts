import { defineLanguage, definePass, definePipeline, printSexp, readSexp, ref, result, runPass } from "lamina-nanopass";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { num, Signed, span } from "../../support/tiny.ts";
import * as back from "./type-errors/back-end.ts";

const heading = { name: "p", summary: "" };
const through = (passes, text) => {
  const { program } = definePipeline(passes).run(readSexp(passes[0].from, text), { verify: true });
  return printSexp(passes.at(-1).to, program).replace(/\s+/g, " ");
};

describe("a back end", () => {
  const { checkTypes, nameOperands, explicateControl, selectInstructions, dropIdleMoves } = back;
  const source = "(Let x (Num 1) (Less (Let x (Var x) (Var x)) (Num 2)))";

  test("sends an environment down while types come up", () => {
    expect(through([checkTypes], "(Let b (Less (Num 1) (Num 2)) (Let n (Num 3) (Var b)))")).toBe(
      "(Let b (Less (Num 1) (Num 2)) (Let n (Num 3) (Var b) int) bool)",
    );
    const illTyped = readSexp(back.Source, "(Let b (Less (Num 1) (Num 2)) (Less (Var b) (Num 1)))");
    expect(runPass(checkTypes, illTyped).diagnostics).toMatchObject([{ code: "mismatch" }]);
  });

  test("gives the node of a result its span", () => {
    const less = { tag: "Less", left: num(1), right: num(2), span: span(2) };
    const { program } = runPass(checkTypes, { tag: "Let", name: "b", value: less, body: num(0), span: span(1) });
    expect([program.span, program.value.span]).toEqual([span(1), span(2)]);
  });

  test("flattens expressions into statements, with lists as results", () => {
    expect(through([checkTypes, nameOperands, explicateControl], source)).toBe(
      "(Block [(Assign x (Num 1)) (Assign x (Var x)) (Assign t~1 (Var x)) (Assign answer (Less (Var t~1) (Num 2)))])",
    );
  });

  test("turns one sort into another, and one node into two or none", () => {
    expect(through([checkTypes, nameOperands, explicateControl, selectInstructions, dropIdleMoves], source)).toBe(
      "(Block [(Move (Immediate 1) x) (Move (Register x) t~1) (Compare [(Register t~1) (Immediate 2)]) (Set answer)])",
    );
  });

  test("gives the nodes of another sort their spans", () => {
    const body = [{ tag: "Assign", name: "x", value: { ...num(1), span: span(2) }, span: span(1) }];
    const [move] = runPass(selectInstructions, { tag: "Block", body }).program.body;
    expect([move.span, move.from.span]).toEqual([span(1), span(2)]);
  });
});

test("a case may use immer, and later passes work on what it has frozen", () => {
  expect(through([back.roundBounds, back.nameOperands], "(Let b (Less (Var x) (Num 1.5)) (Var b) bool)")).toBe(
    "(Let b (Less (Var x) (Num 2)) (Var b) bool)",
  );
});

test("a pass between unrelated languages needs every case", () => {
  expect(through([back.total], "(Wrap (Leaf 1))")).toBe("(Total 1)");
  expect(() => definePass({ ...heading, from: back.Tree, to: back.Value, cases: {} })).toThrow(
    "The pass p needs a case for Leaf, Wrap, which Value removes or changes.",
  );
});

test("a pass to a new entry sort needs `finish`", () => {
  const to = Signed.extend("Whole", { Top: { Main: { body: ref("Expr") } } }, { entry: "Top" });
  const wrap = { ...heading, from: Signed, to, cases: {} };
  expect(() => definePass(wrap)).toThrow("needs `finish`: a program of Whole is a Top");
  expect(through([definePass({ ...wrap, finish: (body) => ({ tag: "Main", body }) })], "(Num 1)")).toBe(
    "(Main (Num 1))",
  );
});

test("a list of nodes is spliced into a list, and refused where one node belongs", () => {
  expect(through([back.dropSkips], "(Forever (Seq [(Skip) (Seq []) (Skip)]))")).toBe("(Forever (Seq [(Seq [])]))");
  for (const text of ["(Forever (Skip))", "(Skip)"]) {
    expect(() => through([back.dropSkips], text)).toThrow("a list of 0 nodes cannot replace the one Stmt");
  }
});

test("results come up through a bottom-up pass, even lists, and their parents need cases", () => {
  const leaves = { Num: () => [], Var: ({ name }) => [name], Neg: ({ operand }) => operand };
  const names = { ...heading, from: Signed, to: Signed, sorts: { Expr: result() } };
  const finish = (all) => ({ tag: "Var", name: all.join("") });
  const cases = { ...leaves, Sub: ({ left, right }) => [...left, ...right], Let: ({ body }) => body };
  expect(through([definePass({ ...names, cases, finish })], "(Sub (Neg (Var a)) (Sub (Num 1) (Var b)))")).toBe(
    "(Var ab)",
  );
  expect(() => definePass({ ...names, cases: leaves, finish })).toThrow("needs a case for Sub, Let");
});

test("a case for an inner sort must stay inside it, and a parent needs a case when the inclusion goes", () => {
  const { Monadic } = back;
  const widening = definePass({
    ...heading,
    from: Monadic,
    to: Monadic,
    cases: { Num: (n) => ({ tag: "Less", left: n, right: n }) },
  });
  expect(() => through([widening], "(Num 1)")).toThrow("returned Less, which is an Expr where an Atom belongs");
  const to = Monadic.extend("Apart", { Expr: { Atom: Symbol.for("lamina.removed") } });
  expect(() => definePass({ ...heading, from: Monadic, to, cases: {} })).toThrow("needs a case for Let");
});

test("a sort that goes may still be kept for its parent's case", () => {
  const language = (name, sort, tag) =>
    defineLanguage(
      name,
      { entry: "Top" },
      { Top: { Top: { items: z.array(ref(sort)) } }, [sort]: { [tag]: { n: z.int() } } },
    );
  const cases = {
    Old: (old) => ({ ...old, n: old.n + 1 }),
    Top: ({ items }) => ({ tag: "Top", items: items.map(({ n }) => ({ tag: "New", n })) }),
  };
  const pass = definePass({
    ...heading,
    from: language("A", "Before", "Old"),
    to: language("B", "After", "New"),
    cases,
  });
  expect(through([pass], "(Top [(Old 1)])")).toBe("(Top [(New 2)])");
});
