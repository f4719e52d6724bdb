/** What the source's patterns mean, after section 3.17.2 of the Haskell Report: left to right, with nothing shared. */
import { force, type Lazy } from "../../../lib/runtime/kit/heap.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { inWrittenOrder } from "../../records/support/written-order.ts";
import { Base } from "../../shared/known-names.ts";
import { CONS, NIL, tupleName, unboxedTupleName } from "../../shared/names.ts";
import type { Scope } from "../../shared/semantics/scope.ts";
import type { Allocation, OwnRules } from "../../shared/semantics/semantics.ts";
import { apply, later } from "../../shared/semantics/values.ts";
import type { Matrices } from "../matrices.ts";
import { plainValue } from "../support/constants.ts";
import { patternVariables } from "../support/variables.ts";
import { called, equalsOverloaded, equalsPrimitive, matchNPlusK } from "./constants.ts";
import { deconstruct } from "./constructors.ts";

const UNWORDED = "the program shows why a lazy pattern failed, which a later pass puts into words";

export const patterns = {
  PWild: (_, _value, scope) => scope,
  PVar: ({ name }, value, scope) => scope.bind(name, value),
  PAs: ({ name, pattern }, value, scope) => scope.bind(name, value).match(pattern, value),
  PAnnotated: ({ pattern }, value, scope) => scope.match(pattern, value),
  PBang: ({ pattern }, value, scope) => scope.match(pattern, force(value)),
  PView: ({ view, pattern }, value, scope) => scope.match(pattern, called(view, [value], scope)),
  PLazy: ({ pattern }, value, scope) =>
    matchLazily(pattern, value, scope).variables.reduce((inner, each) => inner.bind(each.name, each.value), scope),
  PCon: (pattern, value, scope) => matchConstructor(pattern, value, scope),
  PTuple: ({ items, unboxed }, value, scope) =>
    matchConstructor({ name: (unboxed ? unboxedTupleName : tupleName)(items.length), args: items }, value, scope),
  PList: ({ items: [first, ...items] }, value, scope) => {
    const rest = { tag: "PList", items };
    return matchConstructor(first ? { name: CONS, args: [first, rest] } : { name: NIL, args: [] }, value, scope);
  },
  PLiteral: (pattern, value, scope) => {
    const { box, literal } = plainValue(pattern.value);
    return equalsPrimitive(literal, box ? deconstruct(box, value, scope.world)?.[0] : value, scope.world)
      ? scope
      : undefined;
  },
  POverloaded: (pattern, value, scope) => (equalsOverloaded(pattern, value, scope) ? scope : undefined),
  PNPlusK: (pattern, value, scope) => matchNPlusK(pattern, pattern.name, value, scope),
} satisfies OwnRules<Matrices>["patterns"];

/** Each pattern sees what those to its left have bound. */
export function matchAll(pairs: Iterable<[number, AnyNode]>, values: readonly Lazy[], outer: Scope): Scope | undefined {
  let scope: Scope | undefined = outer;
  for (const [position, pattern] of pairs) scope = scope?.match(pattern, values[position]);
  return scope;
}

interface ConstructorPattern {
  readonly name: string;
  readonly dictionaries?: readonly string[];
  readonly args: readonly AnyNode[];
  readonly order?: readonly number[];
}

function matchConstructor(pattern: ConstructorPattern, value: Lazy, scope: Scope): Scope | undefined {
  const { name, dictionaries = [] } = pattern;
  scope.world.work.effort++;
  const fields = deconstruct(name, value, scope.world);
  if (!fields) return undefined;
  const inner = scope.bindAll(dictionaries, fields.slice(0, dictionaries.length));
  return matchAll(inWrittenOrder(pattern), fields.slice(dictionaries.length), inner);
}

/** The whole pattern is matched once, when `matched` or one of the variables is first needed. */
export function matchLazily(
  pattern: Node<Matrices, "Pattern">,
  value: Lazy,
  scope: Scope,
): { matched: Lazy; variables: Allocation[] } {
  const { world } = scope;
  let inner = scope;
  const matched = later(() => {
    const found = scope.match(pattern, value);
    if (!found) return apply(world.global(Base.patternMatchFail), [later(() => world.giveUp(UNWORDED))], world);
    inner = found;
    return 0;
  });
  const select = (name: string): Lazy => {
    force(matched);
    return inner.lookUp(name);
  };
  return { matched, variables: patternVariables(pattern).map((name) => ({ name, value: later(() => select(name)) })) };
}
