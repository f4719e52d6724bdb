import {
  alphaEqual,
  defineLanguage,
  freeNames,
  ref,
  removed,
  renameBinders,
  scopeFaults,
  substituteNames,
  verify,
} from "lamina-nanopass";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { Sample } from "./sample.ts";

const span = { line: 3, column: 1, endLine: 3, endColumn: 2 };
const expr = ref("Expr");
const variable = (name) => ({ tag: "Var", name });
const lambda = (params, body) => ({ tag: "Lambda", params, body });
const app = (fn, arg) => ({ tag: "App", fn, arg });
const identity = lambda(["x"], variable("x"));
const extended = (delta, scoping, parent = Sample) => Object.assign(parent.extend("Next", delta), { scoping });
const free = (language, node) => [...freeNames(language, node, "variable")];

describe("verify", () => {
  test("gives the path and the line of an unbound name", () => {
    expect(verify(Sample, lambda(["x"], app(variable("x"), { ...variable("y"), span })))).toEqual({
      path: ["body", "arg"],
      expected: "a variable in scope, not y",
      found: "Var y",
      span,
    });
  });

  test("keeps spaces apart", () => {
    const thrown = lambda(["x"], { tag: "Throw", label: "x", value: variable("x") });
    expect(verify(Sample, thrown)?.expected).toBe("a label in scope, not x");
  });

  test("refuses two binders side by side, but lets one hide another", () => {
    expect(verify(Sample, lambda(["x", "x"], identity))?.expected).toContain("bound beside it");
    expect(verify(Sample, lambda(["x"], identity))).toBeUndefined();
  });

  test("obeys the options of a space, which a descendant can change one by one", () => {
    const Unique = extended({}, { spaces: { variable: { unique: true } } });
    expect(verify(Unique, app(identity, identity))?.expected).toContain("this program binds already");
    const Open = extended({}, { spaces: { variable: { external: (name) => name === "print" } } }, Unique);
    expect(verify(Open, app(variable("print"), identity))).toBeUndefined();
    expect(verify(Open, app(identity, identity))).toBeDefined();
    const Unchecked = extended({}, { spaces: { variable: { verified: false } } });
    expect(verify(Unchecked, variable("y"))).toBeUndefined();
    expect(scopeFaults(Unchecked, variable("y"))).toMatchObject([{ kind: "unbound", space: "variable", name: "y" }]);
    expect(verify(Unchecked, { tag: "Throw", label: "out", value: identity })).toBeDefined();
  });

  test("starts afresh on unique names in each definition", () => {
    const Flat = defineLanguage(
      "Flat",
      { entry: "Module", definition: "Def" },
      {
        Module: { Module: { defs: z.array(ref("Def")) } },
        Def: { Def: { name: z.string(), locals: z.array(z.string()) } },
      },
    );
    Flat.scoping = {
      spaces: { variable: { unique: true } },
      forms: {
        Module: { defs: { scope: ["defs"] } },
        Def: { name: { binds: "variable", exported: true }, locals: { binds: "variable", sequential: true } },
      },
    };
    const faults = (...defs) =>
      scopeFaults(Flat, { tag: "Module", defs: defs.map(([name, ...locals]) => ({ tag: "Def", name, locals })) });
    expect(faults(["f", "x"], ["g", "x"])).toEqual([]);
    expect(faults(["f", "x", "x"])).toMatchObject([{ kind: "rebound", name: "x" }]);
    expect(faults(["f"], ["f"])).toMatchObject([{ kind: "rebound", name: "f" }]);
  });
});

describe("a descendant", () => {
  const loop = { Expr: { For: { index: z.string(), limit: expr, body: expr } } };

  test("inherits the rules and adds its own", () => {
    const Next = extended(loop, { forms: { For: { index: { binds: "variable", scope: ["body"] } } } });
    const body = lambda(["x"], app(variable("i"), app(variable("x"), variable("y"))));
    expect(free(Next, { tag: "For", index: "i", limit: variable("n"), body })).toEqual(["n", "y"]);
  });

  test("replaces the rule of one form", () => {
    const Next = extended({}, { forms: { Let: { bindings: { scope: ["bindings", "body"] } } } });
    const knot = { tag: "Let", bindings: [{ tag: "Bind", name: "x", value: variable("x") }], body: variable("x") };
    expect([free(Sample, knot), free(Next, knot)]).toEqual([["x"], []]);
  });

  test("loses the rule of a form that it removes, for good", () => {
    const Without = extended({ Expr: { Lambda: removed } }, undefined);
    const Again = extended({ Expr: { Lambda: { code: expr } } }, undefined, Without);
    expect(free(Again, { tag: "Lambda", code: variable("x") })).toEqual(["x"]);
  });
});

describe("renaming and substitution", () => {
  const Assigning = extended(
    { Expr: { Assign: { target: z.string(), value: expr, live: z.array(z.string()) } } },
    { forms: { Assign: { target: { uses: "variable" }, live: { mentions: "variable" } } } },
  );
  const assign = (target, live = []) => ({ tag: "Assign", target, value: identity, live });

  test("rename only the binder that would capture", () => {
    const before = lambda(["y", "z"], app(variable("x"), variable("y")));
    const after = lambda(["y~1", "z"], app(variable("y"), variable("y~1")));
    expect(substituteNames(Sample, before, { variable: [["x", variable("y")]] })).toEqual(after);
  });

  test("leave alone what the root exports, and say so if that would capture", () => {
    const fun = (param, body) => ({ tag: "Fun", name: "f", param, body });
    const recursive = fun("x", app(variable("f"), variable("x")));
    expect(renameBinders(Sample, recursive, () => "n")).toEqual(fun("n", app(variable("f"), variable("n"))));
    expect(renameBinders(Sample, recursive, () => "f")).toEqual(fun("f~1", app(variable("f"), variable("f~1"))));
    expect(() => substituteNames(Sample, fun("x", variable("g")), { variable: [["g", "f"]] })).toThrow(
      "exports its own f",
    );
  });

  test("put only a name where only a name fits", () => {
    expect(substituteNames(Assigning, assign("a"), { variable: [["a", variable("b")]] })).toEqual(assign("b"));
    expect(() => substituteNames(Assigning, assign("a"), { variable: [["a", identity]] })).toThrow(
      "Lambda cannot replace a in Assign, where only a name can stand",
    );
  });

  test("carry a mention along, though it is no use", () => {
    const node = lambda(["a"], assign("a", ["a", "gone"]));
    expect(renameBinders(Assigning, node, (name) => `${name}2`).body.live).toEqual(["a2", "gone"]);
    expect(verify(Assigning, node)).toBeUndefined();
    expect(free(Assigning, node)).toEqual([]);
  });

  test("keep spans unless asked not to, and alpha-equality ignores them", () => {
    const placed = { ...lambda(["y"], { ...variable("y"), span }), span };
    expect(renameBinders(Sample, placed, () => "x").body).toEqual({ ...variable("x"), span });
    expect(renameBinders(Sample, placed, () => "x", { omit: ["span"] })).toStrictEqual(identity);
    expect(alphaEqual(Sample, placed, identity)).toBe(true);
    expect(alphaEqual(Sample, lambda(["y"], variable("bound 0")), identity)).toBe(false);
  });
});

test.each([
  [{ Lamda: {} }, "The scoping of Next names Lamda, which is not one of its forms. Did you mean Lambda?"],
  [
    { Lambda: { param: { uses: "variable" } } },
    "In the scoping of Next, Lambda has no field param. Did you mean params?",
  ],
  [{ Lambda: { params: { binds: "variable", scope: ["bdy"] } } }, "Lambda.params has bdy in its scope"],
  [{ Lambda: { params: { binds: "variable", scope: "body" } } }, "needs a list of fields as its scope"],
  [{ Lambda: { params: { binds: "variable" } } }, "Lambda.params binds names that nothing sees"],
  [{ Lambda: { params: { scope: ["body"] } } }, "Lambda.params holds no nodes"],
  [{ Lambda: { params: { bind: "variable" } } }, "has the unknown key bind. Did you mean binds?"],
  [{ Var: { name: "variable" } }, "Var.name needs a role"],
  [{ Var: { name: { uses: "varaible" } } }, "not among the spaces. Did you mean variable?"],
  [{ Var: { name: { uses: "variable", exported: true } } }, "can do nothing else"],
  [{ Var: {} }, "Var is the reference for variable, so one of its fields must use that space."],
  [{ App: { fn: { uses: "variable" } } }, "App.fn holds no strings"],
  [{ App: { fn: { each: {} } } }, "App.fn holds no records"],
  [{ Let: { bindings: { sequential: true, scope: ["bindings"] } } }, "both sequential and in its own scope"],
  [{ Where: { pairs: { each: { nam: { uses: "variable" } } } } }, "Where.pairs has no field nam."],
])("a faulty rule is refused (%#)", (forms, message) => {
  expect(() => verify(extended({}, { forms }), identity)).toThrow(message);
});

test("other slips are explained", () => {
  const Changed = extended({ Expr: { Lambda: { param: z.string(), body: expr } } }, undefined);
  expect(() => free(Changed, variable("x"))).toThrow("that Next inherits from Sample, Lambda has no field params.");
  expect(() => freeNames(Sample, identity, "type")).toThrow("Sample has no name space type. It has: variable, label.");
  expect(() => free(Sample, app(identity, { tag: "Nonsense" }))).toThrow("Nonsense, which is not a form of Sample");
  const Plain = defineLanguage("Plain", { entry: "Expr" }, { Expr: { Var: { name: z.string() } } });
  expect(() => free(Plain, variable("x"))).toThrow("Plain declares no scoping.");
  const Spaceless = extended({}, { forms: { Var: { name: { uses: "variable" } } } }, Plain);
  expect(() => verify(Spaceless, variable("x"))).toThrow("not among the spaces");
});
