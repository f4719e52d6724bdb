/**
 * Matching as section 3.17.2 of the Haskell Report describes it: one clause after another, one pattern after
 * another, with nothing shared. It is the oracle for the match passes, so it uses none of their helpers.
 */

import type { Node } from "../../../../ir/kit/node.ts";
import { Prim } from "../../../../ir/shared/known-names.ts";
import { CONS, NIL, tupleName } from "../../../../ir/shared/names.ts";
import type { Elaborated } from "../../../../ir/types/elaborated.ts";
import { apply, asData, data, delay, type Lazy, noMatch, type Value } from "./lazy-values.ts";
import { LABELS, library, MIRROR, World } from "./match-world.ts";

type Pattern = Node<Elaborated, "Pattern">;
type Expr = Node<Elaborated, "Expr">;
/** A match adds to this as it goes. Variables are unique, so a failed attempt leaves nothing in the way. */
type Bound = Map<string, Lazy>;

export function matchNaively({ clauses }: Node<Elaborated, "Clauses">, args: readonly Lazy[]): Value {
  for (const { patterns, alternatives } of clauses) {
    const bound: Bound = new Map();
    if (!matchAll(patterns, args, bound)) continue;
    const chosen = alternatives.find(({ guards }) => guards.every((guard) => holds(guard, bound)));
    if (chosen) return evaluate(chosen.body, bound);
  }
  return noMatch();
}

function holds(guard: Node<Elaborated, "Guard">, bound: Bound): boolean {
  switch (guard.tag) {
    case "Test":
      return isTrue(evaluate(guard.condition, bound));
    case "PatternGuard":
      return match(
        guard.pattern,
        delay(() => evaluate(guard.scrutinee, bound)),
        bound,
      );
    case "LetGuard":
      for (const binding of guard.groups.flatMap((group) => group.bindings)) {
        if (binding.tag !== "BindPattern") throw new TypeError(`the naive matcher has no rule for ${binding.tag}`);
        const value = delay(() => evaluate(binding.rhs, bound));
        if (binding.pattern.tag !== "PBang") matchLazily(binding.pattern, value, bound);
        else if (!match(binding.pattern, value, bound)) noMatch();
      }
      return true;
  }
}

function matchAll(patterns: readonly Pattern[], values: readonly (Lazy | undefined)[], bound: Bound): boolean {
  return patterns.every((pattern, i) => match(pattern, values[i] ?? noMatch, bound));
}

function match(pattern: Pattern, value: Lazy, bound: Bound): boolean {
  const use = (fn: Expr, ...args: Lazy[]): Lazy => delay(() => apply(evaluate(fn, bound), args));
  const integer = (digits: string): Lazy => delay(() => data(Prim.IntegerBox, BigInt(digits)));
  switch (pattern.tag) {
    case "PWild":
      return true;
    case "PVar":
    case "PAs":
      bound.set(pattern.name, value);
      return pattern.tag === "PVar" || match(pattern.pattern, value, bound);
    case "PAnnotated":
      return match(pattern.pattern, value, bound);
    case "PLazy":
      matchLazily(pattern.pattern, value, bound);
      return true;
    case "PBang":
      value();
      return match(pattern.pattern, value, bound);
    case "PView":
      return match(pattern.pattern, use(pattern.view, value), bound);
    case "PCon":
      return matchConstructor(pattern.name, value, (fields) => matchAll(pattern.args, fields, bound));
    case "PRecord":
      return matchConstructor(pattern.name, value, (fields) => {
        const written = pattern.fields.map(({ label }) => fields[LABELS.get(pattern.name)?.indexOf(label) ?? -1]);
        return matchAll(
          pattern.fields.map((field) => field.pattern),
          written,
          bound,
        );
      });
    case "PTuple":
      return matchConstructor(tupleName(pattern.items.length), value, (fields) =>
        matchAll(pattern.items, fields, bound),
      );
    case "PList": {
      const [head, ...items] = pattern.items;
      const parts = head ? [head, { ...pattern, items }] : [];
      return matchConstructor(head ? CONS : NIL, value, (fields) => matchAll(parts, fields, bound));
    }
    case "PLiteral": {
      if (pattern.value.tag === "Character") return asData(value()).fields[0]?.() === BigInt(pattern.value.code);
      const characters = [...spellingOf(pattern.value)].map(
        (each): Pattern => ({ tag: "PLiteral", value: { tag: "Character", code: each.codePointAt(0) ?? 0 } }),
      );
      return match({ tag: "PList", items: characters }, value, bound);
    }
    case "POverloaded": {
      const magnitude = use(pattern.convert, integer(spellingOf(pattern.value)));
      return isTrue(use(pattern.equals, value, pattern.negate ? use(pattern.negate, magnitude) : magnitude)());
    }
    case "PNPlusK": {
      const k = use(pattern.convert, integer(pattern.k));
      bound.set(pattern.name, use(pattern.minus, value, k));
      return isTrue(use(pattern.atLeast, value, k)());
    }
  }
}

function matchConstructor(
  name: string,
  value: Lazy,
  matchFields: (fields: readonly (Lazy | undefined)[]) => boolean,
): boolean {
  if (name === World.Wrap) return matchFields([value]);
  if (name !== MIRROR.name) return asData(value()).name === name && matchFields(asData(value()).fields);
  const parameters: Bound = new Map();
  return match(MIRROR.pattern, value, parameters) && matchFields(MIRROR.parameters.map((each) => parameters.get(each)));
}

/** Each variable, when it is needed, matches the whole pattern. */
function matchLazily(pattern: Pattern, value: Lazy, bound: Bound): void {
  for (const name of variablesOf(pattern)) {
    bound.set(name, () => {
      const inner = new Map(bound);
      return match(pattern, value, inner) ? (inner.get(name) ?? noMatch)() : noMatch();
    });
  }
}

function variablesOf(pattern: Pattern): string[] {
  const own = pattern.tag === "PVar" || pattern.tag === "PAs" || pattern.tag === "PNPlusK" ? [pattern.name] : [];
  if ("pattern" in pattern) return [...own, ...variablesOf(pattern.pattern)];
  if ("fields" in pattern) return pattern.fields.flatMap((field) => variablesOf(field.pattern));
  return "args" in pattern
    ? pattern.args.flatMap(variablesOf)
    : "items" in pattern
      ? pattern.items.flatMap(variablesOf)
      : own;
}

/** Just the expressions that random matches contain. */
function evaluate(expr: Expr, bound: Bound): Value {
  const later = (inner: Expr): Lazy => delay(() => evaluate(inner, bound));
  if (expr.tag === "Var") return (bound.get(expr.name) ?? library(expr.name))();
  if (expr.tag === "Con") return data(expr.name);
  if (expr.tag === "Literal") return BigInt(spellingOf(expr.value));
  if (expr.tag !== "App") throw new TypeError(`the naive matcher has no rule for ${expr.tag}`);
  const args = expr.args.map(later);
  return expr.fn.tag === "Con" ? { name: expr.fn.name, fields: args } : apply(evaluate(expr.fn, bound), args);
}

function spellingOf(constant: Node<Elaborated, "Constant">): string {
  if (!("value" in constant)) throw new TypeError(`the naive matcher has no rule for ${constant.tag}`);
  return constant.value;
}

function isTrue(value: Value): boolean {
  return asData(value).name === Prim.True;
}
