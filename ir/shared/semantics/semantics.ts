/**
 * A language's meaning is four tables of rules. Values are the runtime's own: numbers, records, closures and thunks.
 * So the primitives are not written twice, and a rule makes a tail call by returning a thunk.
 */
import type { Lazy } from "../../../lib/runtime/kit/heap.ts";
import type { Syntax } from "../../kit/node.ts";
import type { AnyRules, Rules } from "../../kit/rules.ts";
import type { Scope } from "./scope.ts";

/** A name and its value. Values may refer to each other, so `fill` is run when all of the names are in scope. */
export interface Allocation {
  readonly name: string;
  readonly value: Lazy;
  readonly fill?: () => void;
  /** It is evaluated before the body of its `let`. */
  readonly isStrict?: boolean;
}

export interface OwnRules<L extends Syntax> {
  /** Expressions that cost nothing and cannot fail, and so need no thunk. */
  readonly immediates?: Rules<L, [Scope], Lazy>;
  /** The other expressions. A rule runs when the value is needed. */
  readonly expressions?: Rules<L, [Scope], Lazy>;
  /** Patterns and alternatives. A rule gives the scope with what it bound, or nothing if the value does not match. */
  readonly patterns?: Rules<L, [Lazy, Scope], Scope | undefined>;
  /** Declarations and recursive bindings. A rule is given the scope that its names are about to enter. */
  readonly definitions?: Rules<L, [Scope], readonly Allocation[]>;
}

export interface Semantics {
  /** Some forms, such as a string pattern, have yet to become calls of the library. So those calls are not counted. */
  readonly hasSugar?: boolean | undefined;
  readonly immediates: AnyRules<[Scope], Lazy>;
  readonly expressions: AnyRules<[Scope], Lazy>;
  readonly patterns: AnyRules<[Lazy, Scope], Scope | undefined>;
  readonly definitions: AnyRules<[Scope], readonly Allocation[]>;
}

/** Where a form has a rule in both, the later is taken. */
export function extend<L extends Syntax>(earlier: Partial<Semantics>, own: OwnRules<L>): Semantics {
  return {
    hasSugar: earlier.hasSugar,
    immediates: { ...earlier.immediates, ...own.immediates },
    expressions: { ...earlier.expressions, ...own.expressions },
    patterns: { ...earlier.patterns, ...own.patterns },
    definitions: { ...earlier.definitions, ...own.definitions },
  };
}
