/**
 * The lets for a constructor's arguments go outside the constructor's own let. Inside, they would turn a value into
 * a thunk, and earlier passes have relied on its being a value. So would a let that only renames a variable,
 * which is why none is left.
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

/** For each let that has gone, the variable that it stood for. */
type Aliases = Map<string, string>;
type Go = Walk<Saturated, Flat, Aliases>;

/** Collects the bindings that an expression needs ahead of it. */
class Prelude {
  readonly bindings: Bind[] = [];
  readonly #walk: (expr: Expr) => Expr;
  readonly #fresh: Fresh;

  constructor(aliases: Aliases, walk: Go, { fresh }: Pick<Context, "fresh">) {
    this.#walk = (expr) => walk(expr, aliases);
    this.#fresh = fresh;
  }

  atom(arg: Expr): Expr {
    if (isAtom(arg)) return arg.tag === "Var" ? this.#walk(arg) : arg;
    const name = this.#fresh("arg");
    const rhs = this.rhs(arg);
    this.bindings.push({ ...bind(name, rhs), span: arg.span });
    return variable(name);
  }

  /** A lambda behind lets is brought out too: allocating it costs no more than a thunk for it would. */
  rhs(expr: Expr): Expr {
    if (expr.tag === "Build") return { ...expr, args: expr.args.map((arg) => this.atom(arg)) };
    if (expr.tag !== "Let" || expr.body.tag !== "Lambda" || expr.binding.rhs.tag === "Var") return this.#walk(expr);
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
  aliases: Aliases,
  walk: Go,
  context: Pick<Context, "fresh">,
): Expr {
  const prelude = new Prelude(aliases, walk, context);
  return prelude.before({ ...node, args: node.args.map((arg) => prelude.atom(arg)) });
}

export const nameArguments = defineTopDownPass({
  name: "name-arguments",
  from: Saturated,
  to: Flat,
  summary: "Binds every argument that is not an atom, so that each allocation has its own let.",
  rule: "f (g x)  ⇒  let arg = g x in f arg",
  environment: (): Aliases => new Map(),
  cases: {
    Define: (node, _, walk) => walk.children(node, new Map()),
    Var: (node, aliases) => {
      const name = aliases.get(node.name);
      return name === undefined ? node : { ...node, name };
    },
    Build: nameArgs,
    Prim: nameArgs,
    Foreign: nameArgs,
    Jump: nameArgs,
    App: (node, aliases, walk, context) => {
      const prelude = new Prelude(aliases, walk, context);
      const callee = walk(node.fn, aliases);
      const fn = callee.tag === "Var" ? callee : variable(context.fresh("fn"));
      const flat = prelude.before({ ...node, fn, args: node.args.map((arg) => prelude.atom(arg)) });
      return fn === callee ? flat : evaluate(fn.name, callee, flat);
    },
    Let: (node, aliases, walk, context) => {
      const { name, rhs } = node.binding;
      if (rhs.tag === "Var") return walk(node.body, aliases.set(name, aliases.get(rhs.name) ?? rhs.name));
      const prelude = new Prelude(aliases, walk, context);
      const binding = { ...node.binding, rhs: prelude.rhs(node.binding.rhs) };
      return prelude.before({ ...node, binding, body: walk(node.body, aliases) });
    },
    LetRec: (node, aliases, walk, context) => {
      const prelude = new Prelude(aliases, walk, context);
      const bindings = node.bindings.map((binding) => ({ ...binding, rhs: prelude.rhs(binding.rhs) }));
      return { ...node, bindings: [...prelude.bindings, ...bindings], body: walk(node.body, aliases) };
    },
  },
});
