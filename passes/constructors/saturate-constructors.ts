/**
 * The constructors that are left have no wrapper, so their arguments are their run-time fields.
 *
 * Two traps: the arguments of a partial application must be shared between its calls, so they are named outside the
 * Lambda; and a field of unlifted type must never receive a thunk.
 */

import { NoCon } from "../../ir/constructors/no-con.ts";
import { Reboxed } from "../../ir/constructors/reboxed.ts";
import { abstracted, applied, built, evaluated, shared, variables } from "../../ir/constructors/support/build.ts";
import type { Node, Program } from "../../ir/kit/node.ts";
import { variable } from "../../ir/shared/core/build.ts";
import { type Word, wordsOf } from "../../ir/shared/representation.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

type Expr = Node<NoCon, "Expr">;
type Here = Context<Program<Reboxed>>;

export const saturateConstructors = defineTopDownPass({
  name: "saturate-constructors",
  from: Reboxed,
  to: NoCon,
  summary: "Gives every constructor all of its fields, under a lambda if some are missing.",
  rule: "Pair (f x)  ⇒  let a = f x in \\b -> Pair a b",
  /** The binders of the enclosing cases, which are evaluated already. */
  environment: () => new Set<string>(),
  cases: {
    Con: ({ name }, values, _, context) => saturate(name, [], values, context),
    App: (node, values, walk, context) => {
      let { fn, args } = node;
      while (fn.tag === "App") [fn, args] = [fn.fn, [...fn.args, ...args]];
      const given = walk.all(args, values);
      return fn.tag === "Con" ? saturate(fn.name, given, values, context) : applied<Expr>(walk(fn, values), given);
    },
    Case: (node, values, walk) => {
      values.add(node.binder);
      const result = walk.children(node, values);
      values.delete(node.binder);
      return result;
    },
  },
});

function saturate(name: string, args: readonly Expr[], values: ReadonlySet<string>, context: Here): Expr {
  const declarations = declarationsOf(context);
  const words = wordsOf(declarations, declarations.constructorNamed(name));
  // Only a newtype around a function can have more arguments than fields.
  if (args.length >= words.length) return applied(build(name, words, args, values, context), args.slice(words.length));

  const named = args.map((arg) => ({ arg, alias: arg.tag === "Var" ? arg.name : context.fresh("field") }));
  const missing = words.slice(args.length).map(() => context.fresh("field"));
  const fields = variables([...named.map(({ alias }) => alias), ...missing]);
  return named.reduceRight(
    (body, { arg, alias }) => (arg.tag === "Var" ? body : shared<Expr>(alias, arg, body)),
    abstracted(missing, build(name, words, fields, values, context)),
  );
}

function build(name: string, words: Word[], args: readonly Expr[], values: ReadonlySet<string>, context: Here): Expr {
  const isValue = (arg: Expr): boolean => arg.tag === "Lit" || (arg.tag === "Var" && values.has(arg.name));
  const fields = args
    .slice(0, words.length)
    .map((arg, i) => ({ arg, binder: words[i] === "lazy" || isValue(arg) ? undefined : context.fresh("value") }));
  const stored = fields.map(({ arg, binder }) => (binder === undefined ? arg : variable(binder)));
  return fields.reduceRight<Expr>(
    (body, { arg, binder }) => (binder === undefined ? body : evaluated(binder, arg, body)),
    built(name, stored),
  );
}
