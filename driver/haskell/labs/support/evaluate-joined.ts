/** A call-by-need evaluator for Joined, without floating numbers, strict fields or newtypes. */

import type { Node, Program } from "../../../../ir/kit/node.ts";
import type { Joined } from "../../../../ir/match/joined.ts";
import { builtInType } from "../../../../ir/shared/built-in-types.ts";
import { Prim } from "../../../../ir/shared/known-names.ts";
import { CONS, NIL } from "../../../../ir/shared/names.ts";
import { apply, asData, curried, data, delay, type Lazy, show, type Value } from "./lazy-values.ts";

type Expr = Node<Joined, "Expr">;
export type Environment = (name: string) => Lazy;

export function extend(outer: Environment, names: readonly string[], values: readonly Lazy[]): Environment {
  return (name) => values[names.indexOf(name)] ?? outer(name);
}

function stringValue(text: string): Value {
  const characters = [...text].map((each) => data(Prim.CharBox, BigInt(each.codePointAt(0) ?? 0)));
  return characters.reduceRight((rest, character) => data(CONS, character, rest), data(NIL));
}

/** The module's definitions, over an environment that supplies what it imports. */
export function evaluateJoined(module: Program<Joined>, imported: Environment): Environment {
  const declared = module.decls.flatMap((decl) => (decl.tag === "DataType" ? decl.constructors : []));

  function constructorFunction(name: string): Value {
    const found = [...declared, ...(builtInType(name)?.constructors ?? [])].find((each) => each.name === name);
    if (!found) throw new TypeError(`the program uses the undeclared constructor ${name}`);
    return curried(found.context.length + found.fields.length, (...fields) => ({ name, fields }));
  }

  function recursive(bindings: readonly Node<Joined, "Bind">[], outer: Environment): Environment {
    const names = bindings.map(({ name }) => name);
    const inner: Environment = extend(
      outer,
      names,
      bindings.map(({ rhs }) => delay(() => evaluate(rhs, inner))),
    );
    return inner;
  }

  function select({ scrutinee, binder, alts, fallback }: Node<Joined, "Case">, outer: Environment): Value {
    const value = evaluate(scrutinee, outer);
    const env = extend(outer, [binder], [() => value]);
    for (const alt of alts) {
      if (alt.tag === "LitAlt" && BigInt(alt.value) === value) return evaluate(alt.body, env);
      if (alt.tag === "ConAlt" && alt.name === asData(value).name) {
        return evaluate(alt.body, extend(env, alt.fields, asData(value).fields));
      }
    }
    if (!fallback) throw new TypeError(`a Case has no alternative for ${show(() => value)}`);
    return evaluate(fallback, env);
  }

  function evaluate(expr: Expr, env: Environment): Value {
    const later = (inner: Expr): Lazy => delay(() => evaluate(inner, env));
    const abstract = (params: readonly string[], body: Expr): Value =>
      curried(params.length, (...args) => evaluate(body, extend(env, params, args)));
    switch (expr.tag) {
      case "Var":
        return env(expr.name)();
      case "Con":
        return constructorFunction(expr.name);
      case "Lit":
        return expr.kind === "string" ? stringValue(expr.value) : BigInt(expr.value);
      case "App":
        return apply(evaluate(expr.fn, env), expr.args.map(later));
      case "Lambda":
        return abstract(expr.params, expr.body);
      case "Let":
        return evaluate(expr.body, extend(env, [expr.binding.name], [later(expr.binding.rhs)]));
      case "LetRec":
        return evaluate(expr.body, recursive(expr.bindings, env));
      case "Case":
        return select(expr, env);
      // Jumps are tail calls, so a join point can be treated as a function.
      case "Join":
        return evaluate(expr.body, extend(env, [expr.label], [() => abstract(expr.params, expr.rhs)]));
      case "Jump":
        return apply(env(expr.label)(), expr.args.map(later));
    }
  }

  return recursive(
    module.decls.flatMap((decl) => (decl.tag === "Define" ? [decl.binding] : [])),
    imported,
  );
}
