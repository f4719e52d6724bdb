import { ref, verify } from "lamina-nanopass";
import { Closed, Core, copy, freeVariables, JavaScript, substitute } from "lamina-nanopass/haskell";
import { expect, test } from "vitest";
import * as z from "zod";
import { bind, call, define, evaluate, lambda, letIn, variable } from "../../../ir/optimise/support/syntax.ts";

const span = { line: 1, column: 1, endLine: 1, endColumn: 2 };
const [x, y] = ["x", "y"].map(variable);
const join = (rhs, body) => ({ tag: "Join", label: "j", params: ["p"], rhs, body });
const jump = (label, ...args) => ({ tag: "Jump", label, args });
const moduleOf = (...decls) => ({
  tag: "Module",
  name: "M",
  file: "",
  extensions: [],
  options: [],
  imports: [],
  decls,
});

test("a copy has new variables and labels, and no spans or counts, but keeps all else", () => {
  const original = (mark, extra = {}, counted = {}) => ({
    tag: "Lambda",
    params: [`a${mark}`],
    unlifted: [`a${mark}`],
    body: {
      tag: "Let",
      binding: { ...bind(`b${mark}`, { ...variable(`a${mark}`), ...extra }), inline: "never", ...counted },
      body: { ...join(variable(`p${mark}`), jump(`j${mark}`, y)), label: `j${mark}`, params: [`p${mark}`], ...counted },
    },
    ...extra,
  });
  expect(copy(original("", { span }, { occurs: "once" }), (name) => `${name}'`)).toStrictEqual(original("'"));
});

test("substitution puts a replacement in as it is, and captures nothing", () => {
  const placed = { ...y, span };
  expect(substitute(call(x, [lambda(["x"], x)]), [["x", placed]])).toEqual(call(placed, [lambda(["x"], x)]));
  expect(substitute(lambda(["y"], call(x, [y])), [["x", y]])).toEqual(lambda(["y~1"], call(y, [variable("y~1")])));
});

test("free variables are locals, in the order of their uses", () => {
  const body = join(call(variable("M.f"), [variable("p"), y]), jump("j", x));
  expect([...freeVariables({ ...lambda(["q"], body), unlifted: ["stale"] })]).toEqual(["y", "x"]);
  expect([...freeVariables(letIn("x", x, x))]).toEqual(["x"]);
});

const inCore = (body) => [Core, moduleOf(define(bind("M.f", lambda(["x"], body))))];
const procedure = (captured, body) => ({ tag: "Procedure", name: "M.f;", captured, params: [], unlifted: [], body });
const closure = (code, captured) => ({ tag: "Closure", name: "t", code, arity: 0, captured });
const allocating = (object) => [Closed, moduleOf(procedure(["x"], { tag: "Allocate", objects: [object], body: x }))];
const inJavaScript = (...body) => [JavaScript, moduleOf({ tag: "Function", name: "M.f;", params: [], body })];
const declare = { tag: "Declare", name: "v" };
const give = { tag: "Return", value: { tag: "Local", name: "v" } };

test.each([
  [...inCore(join(call(variable("Other.g"), [variable("M.f")]), jump("j", x))), undefined],
  [...inCore(variable("M.g")), "a variable in scope, not M.g"],
  [...inCore(letIn("y", y, x)), "a variable in scope, not y"],
  [...inCore(join(x, variable("j"))), "a variable in scope, not j"],
  [...inCore(join(jump("j", x), x)), "a label in scope, not j"],
  [...inCore(letIn("j", x, join(x, x))), "a binder other than j, which this definition binds already"],
  [...inCore(join(x, jump("j"))), "a saturated jump in a tail position of the join point j"],
  [...inCore(join(x, evaluate("y", jump("j", x), y))), "a saturated jump in a tail position of the join point j"],
  [...inCore(join(x, letIn("y", jump("j", x), y))), "a saturated jump in a tail position of the join point j"],
  [
    Core,
    moduleOf(...[1, 2].map(() => define(bind("M.f", variable("M.f"))))),
    "a binder other than M.f, which this program binds already",
  ],
  [...allocating(closure("M.f;", ["x", "t"])), undefined],
  [...allocating(closure("M.f;", ["y"])), "a variable in scope, not y"],
  [...allocating(closure("M.f;t", [])), "a procedure in scope, not M.f;t"],
  [...inJavaScript(declare, give), undefined],
  [...inJavaScript({ tag: "Labelled", label: "l", body: [declare] }, give), "a local in scope, not v"],
  [...inJavaScript({ tag: "Break", label: "l" }), "a label in scope, not l"],
])("verify checks the scopes of Core and the languages after it (%#)", (language, module, complaint) => {
  expect(verify(language, module)?.expected).toBe(complaint);
});

test("an extension of Core need not declare its binding forms", () => {
  const Extended = Core.extend("Extended", { Expr: { Fix: { self: z.string(), body: ref("Expr") } } });
  expect(verify(Extended, inCore({ tag: "Fix", self: "y", body: y })[1])).toBeUndefined();
});
