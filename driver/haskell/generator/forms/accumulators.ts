/**
 * What a loop may do with the value that it carries. A step that used a list or an Integer twice could double it on
 * every lap. So a step sees only a Small value, and any other is used just once, by text that it cannot change.
 */
import { variable } from "../calls.ts";
import { bare, binder, infix, joined, type Name, needing, open, type Phrase, typed } from "../code.ts";
import type { Scope } from "../scope.ts";
import { ACTION, IO, LIST } from "../standard-types.ts";
import { argumentOf, instancesFor, isIn, pinned, type Type } from "../types.ts";

export interface Accumulator {
  readonly name: Name;
  readonly type: Type;
}

export function accumulator(scope: Scope, type: Type): Accumulator {
  const name = scope.draft.uniqueName("acc", "local");
  if (isIn(type, "Small")) scope.add(name, type);
  return { name, type };
}

/** Adds something to `value`, which it uses once. */
export function extended(scope: Scope, type: Type, value: Phrase): Phrase {
  if (type.head === LIST)
    return typed(type, infix(scope.term(argumentOf(type)), ":", { precedence: 5, associativity: "infixr" }, value));
  if (type.head === IO)
    return typed(type, infix(pinned(scope.term(ACTION)), ">>", { precedence: 1, associativity: "infixl" }, value));
  if (!isIn(type, "Num")) return value;
  const sum = infix(scope.term(type), scope.dice.pick(["+", "-"]), { precedence: 6, associativity: "infixl" }, value);
  return typed(type, needing(sum, instancesFor(type, "Num")));
}

export function nextValue(scope: Scope, { name, type }: Accumulator): Phrase {
  return isIn(type, "Small") && scope.dice.chance(0.6) ? scope.term(type) : extended(scope, type, variable(name, type));
}

export function foldStep(scope: Scope, type: Type, element: Type, place: "first" | "last"): Phrase {
  const inner = scope.repeated();
  const carried = accumulator(inner, type);
  const parameters = [binder(carried.name), inner.totalPattern(element)];
  return open`\\${joined(" ", place === "first" ? parameters : parameters.toReversed())} -> ${bare(nextValue(inner, carried))}`;
}
