/**
 * The lets for a constructor's arguments go outside the constructor's own let. Inside, they would turn a value into
 * a thunk, and earlier passes have relied on its being a value.
 */

import { Flat } from "../../ir/emit/flat.ts";
import { Saturated } from "../../ir/emit/saturated.ts";
import type { Node } from "../../ir/kit/node.ts";
import {
  type Bind,
  bind,
  type Expr,
  evaluate,
  type Fresh,
  isAtom,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";

type Go = Walk<Saturated, Flat, undefined>;

/** Collects the bindings that an expression needs ahead of it. */
class Prelude {
  readonly bindings: Bind[] = [];
  readonly #walk: Go;
  readonly #fresh: Fresh;

  constructor(walk: Go, { fresh }: Pick<Context, "fresh">) {
    this.#walk = walk;
    this.#fresh = fresh;
  }

  atom(arg: Expr): Expr {
    if (isAtom(arg)) return arg;
    const name = this.#fresh("arg");
    const rhs = this.rhs(arg);
    this.bindings.push({ ...bind(name, rhs), span: arg.span });
    return variable(name);
  }

  /** A lambda behind lets is brought out too: allocating it costs no more than a thunk for it would. */
  rhs(expr: Expr): Expr {
    if (expr.tag === "Build") return { ...expr, args: expr.args.map((arg) => this.atom(arg)) };
    if (expr.tag !== "Let" || expr.body.tag !== "Lambda") return this.#walk(expr, undefined);
    const rhs = this.rhs(expr.binding.rhs);
    this.bindings.push({ ...expr.binding, rhs });
    return this.rhs(expr.body);
  }

  before(body: Expr): Expr {
    return this.bindings.reduceRight((inner: Expr, binding) => ({ tag: "Let", binding, body: inner }), body);
  }
}

function nameArgs(
  node: Node<Saturated, "Build" | "Prim" | "Foreign" | "Jump">,
  _: undefined,
  walk: Go,
  context: Pick<Context, "fresh">,
): Expr {
  const prelude = new Prelude(walk, context);
  return prelude.before({ ...node, args: node.args.map((arg) => prelude.atom(arg)) });
}

export const nameArguments = defineTopDownPass({
  name: "name-arguments",
  from: Saturated,
  to: Flat,
  summary: "Binds every argument that is not an atom, so that each allocation has its own let.",
  rule: "f (g x)  ⇒  let arg = g x in f arg",
  environment: () => undefined,
  cases: {
    Build: nameArgs,
    Prim: nameArgs,
    Foreign: nameArgs,
    Jump: nameArgs,
    App: (node, _, walk, context) => {
      const prelude = new Prelude(walk, context);
      const fn = node.fn.tag === "Var" ? node.fn : variable(context.fresh("fn"));
      const flat = prelude.before({ ...node, fn, args: node.args.map((arg) => prelude.atom(arg)) });
      return fn === node.fn ? flat : evaluate(fn.name, walk(node.fn, undefined), flat);
    },
    Let: (node, _, walk, context) => {
      const prelude = new Prelude(walk, context);
      const binding = { ...node.binding, rhs: prelude.rhs(node.binding.rhs) };
      return prelude.before({ ...node, binding, body: walk(node.body, undefined) });
    },
    LetRec: (node, _, walk, context) => {
      const prelude = new Prelude(walk, context);
      const bindings = node.bindings.map((binding) => ({ ...binding, rhs: prelude.rhs(binding.rhs) }));
      return { ...node, bindings: [...prelude.bindings, ...bindings], body: walk(node.body, undefined) };
    },
  },
});
