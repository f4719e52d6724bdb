/** Names and nodes in maps, sets, tuples and unions. */
import {
  alphaEqual,
  defineLanguage,
  freeNames,
  ref,
  renameBinders,
  substituteNames,
  usedNames,
  verify,
} from "lamina-nanopass";
import { expect, test } from "vitest";
import * as z from "zod";

const [name, expr] = [z.string(), ref("Expr")];
const keysBind = { scope: ["entries", "body"], each: { key: { binds: "variable", exported: true } } };

class Held extends defineLanguage(
  "Held",
  { entry: "Expr" },
  {
    Atom: { Var: { name } },
    Expr: {
      Atom: ref("Atom"),
      InMap: { entries: z.map(name, expr), body: expr },
      InRecord: { entries: z.record(name, expr), body: expr },
      InPairs: { entries: z.array(z.tuple([name, expr])), body: expr },
      InSet: { params: z.set(name), body: expr },
      Either: { items: z.array(z.union([name, z.number(), expr]).nullable()) },
      Weights: { weights: z.map(name, z.number()) },
      Unruled: { held: z.union([z.object({ tag: name, inner: z.map(name, expr) }), z.tuple([z.number(), expr])]) },
    },
  },
) {
  static override scoping = {
    spaces: { variable: { reference: "Var" } },
    forms: {
      Var: { name: { uses: "variable" } },
      InMap: { entries: keysBind },
      InRecord: { entries: keysBind },
      InPairs: { entries: { scope: ["entries", "body"], each: { 0: { binds: "variable", exported: true } } } },
      InSet: { params: { binds: "variable", scope: ["body"] } },
      Either: { items: { uses: "variable" } },
      Weights: { weights: { each: { key: { uses: "variable" } } } },
    },
  };
}

const variable = (name) => ({ tag: "Var", name });
const either = (...items) => ({ tag: "Either", items });

test.each([
  ["InMap", (pairs) => new Map(pairs)],
  ["InRecord", Object.fromEntries],
  ["InPairs", (pairs) => pairs],
])("%s binds its keys", (tag, make) => {
  const knot = (a, b, free) => ({
    tag,
    entries: make([
      [a, variable(b)],
      [b, variable(free)],
    ]),
    body: variable(a),
  });
  const node = knot("__proto__", "y", "x");
  expect([...freeNames(Held, node, "variable")]).toEqual(["x"]);
  expect([...usedNames(Held, node, "variable")]).toEqual(["y", "x", "__proto__"]);
  expect(verify(Held, knot("a", "y", "x"))?.expected).toBe("a variable in scope, not x");
  expect(verify(Held, knot("a", "y", "y"))).toBeUndefined();
  expect(substituteNames(Held, node, { variable: [["x", "y"]] })).toEqual(knot("__proto__", "y~1", "y"));
  expect(substituteNames(Held, node, { variable: [["y", "x"]] })).toBe(node);
  expect(renameBinders(Held, node, () => "n")).toEqual(knot("n", "n~1", "x"));
  expect([alphaEqual(Held, node, knot("a", "b", "x")), alphaEqual(Held, node, knot("a", "b", "z"))]).toEqual([
    true,
    false,
  ]);
});

test("a set binds, and a union holds both names and nodes", () => {
  const fn = (params, ...items) => ({ tag: "InSet", params: new Set(params), body: either(...items) });
  const node = fn(["a", "b"], "a", 1, null, variable("b"), "x", variable("y"));
  expect([...freeNames(Held, node, "variable")]).toEqual(["x", "y"]);
  expect(renameBinders(Held, node, () => "x")).toEqual(
    fn(["x~1", "x~2"], "x~1", 1, null, variable("x~2"), "x", variable("y")),
  );
  expect(alphaEqual(Held, fn(["a"], "a"), fn(["b"], "b"))).toBe(true);
  expect(alphaEqual(Held, fn(["a"], "a"), fn(["b", "c"], "b"))).toBe(false);
});

test("nodes are found in a field of any shape, with no rule", () => {
  const nested = (inside) => ({
    tag: "Unruled",
    held: { tag: "Var", inner: new Map([["x", { tag: "Unruled", held: [1, inside] }]]) },
  });
  expect([...freeNames(Held, nested(variable("y")), "variable")]).toEqual(["y"]);
  expect(substituteNames(Held, nested(variable("x")), { variable: [["x", either()]] })).toEqual(nested(either()));
});

test("substitution refuses to lose an entry of a map", () => {
  const node = { tag: "Weights", weights: new Map(Object.entries({ x: 1, y: 2 })) };
  expect(() => substituteNames(Held, node, { variable: [["x", "y"]] })).toThrow(
    "two keys of Weights.weights would become one",
  );
});
