/** Random bodies for a Core function of x, y and z. They are for measuring, and would not make sense to run. */
import fc, { type Arbitrary } from "fast-check";
import { Core } from "../../../../ir/optimise/core.ts";
import {
  bind,
  define,
  type Expr,
  lambda,
  letIn,
  type Module,
  variable,
} from "../../../../ir/optimise/support/syntax.ts";
import { CONS, NIL, unboxedTupleName } from "../../../../ir/shared/names.ts";
import { rewrite } from "../../../../passes/kit/rewrite.ts";

const PARAMETERS = ["x", "y", "z"];
const [METHOD, BINARY] = ["M.method", "M.binary"];
/** Binders are drawn with this name, and told apart afterwards. */
const BINDER = "v";
const NOTHING: Expr = { tag: "Build", name: NIL, args: [] };

/** Without `hasResults`, no part is a constructor, a lambda or a partial application. */
export function arbitraryBody(hasResults: boolean, depth = 3): Arbitrary<Expr> {
  const name = fc.constantFrom(...PARAMETERS, METHOD, ...(hasResults ? [BINARY] : [])).map(variable);
  const constant = fc.constantFrom<Expr>(
    { tag: "Lit", kind: "int", value: "1" },
    { tag: "Lit", kind: "string", value: "hello" },
    ...(hasResults ? [NOTHING] : []),
  );
  if (depth === 0) return fc.oneof(name, constant);
  const part = arbitraryBody(hasResults, depth - 1);
  const pair = fc.tuple(part, part);
  const args = fc.array(part, { minLength: 1, maxLength: 2 });
  const choice = fc.tuple(fc.oneof(name, part), part, part).map(
    ([scrutinee, empty, other]): Expr => ({
      ...{ tag: "Case", scrutinee, binder: BINDER, fallback: other },
      alts: [{ tag: "ConAlt", name: NIL, fields: [], body: empty }],
    }),
  );
  const results = [
    fc
      .tuple(fc.constantFrom(CONS, unboxedTupleName(2)), pair)
      .map(([name, args]): Expr => ({ tag: "Build", name, args })),
    part.map((body) => lambda([BINDER, BINDER], body)),
  ];
  return fc.oneof(
    { withCrossShrink: true },
    fc.oneof(name, constant),
    choice,
    choice,
    fc.tuple(name, args).map(([fn, args]): Expr => ({ tag: "App", fn, args })),
    fc.tuple(fc.oneof(name, choice), args).map(([fn, args]): Expr => ({ tag: "App", fn, args })),
    fc.oneof(
      pair.map((args): Expr => ({ tag: "Prim", name: "addInt", args, effect: false })),
      args.map((args): Expr => ({ tag: "Foreign", code: "Math.max", args, effect: false })),
    ),
    fc.oneof(
      pair.map(([rhs, body]) => letIn(BINDER, rhs, body)),
      fc
        .tuple(args, part)
        .map(([all, body]): Expr => ({ tag: "LetRec", bindings: all.map((rhs) => bind(BINDER, rhs)), body })),
      pair.map(
        ([rhs, arg]): Expr => ({
          tag: "Join",
          label: BINDER,
          params: [BINDER],
          rhs,
          body: { tag: "Jump", label: BINDER, args: [arg] },
        }),
      ),
    ),
    ...(hasResults ? results : []),
  );
}

export function moduleAround(body: Expr): Module {
  let count = 0;
  const fresh = (): string => `${BINDER}${++count}`;
  const named = rewrite(Core, structuredClone(body), {
    Bind: (node) => ({ ...node, name: fresh() }),
    Lambda: (node) => ({ ...node, params: node.params.map(fresh) }),
    Case: (node) => ({ ...node, binder: fresh() }),
    Join: (node) => {
      const label = fresh();
      return {
        ...node,
        label,
        params: [fresh()],
        body: node.body.tag === "Jump" ? { ...node.body, label } : node.body,
      };
    },
  });
  const bindings = [
    { ...bind(METHOD, lambda(["dictionary"], variable("dictionary"))), role: "selector" as const },
    bind(BINARY, lambda(["left", "right"], variable("left"))),
    bind("M.subject", lambda(PARAMETERS, named)),
  ];
  return {
    tag: "Module",
    name: "M",
    file: "M.hs",
    extensions: [],
    options: [],
    imports: [],
    decls: bindings.map(define),
  };
}
