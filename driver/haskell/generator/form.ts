/** The one interface behind which every form of Haskell stands. */
import type { Code, Phrase } from "./code.ts";
import type { Scope } from "./scope.ts";
import { readSignature, type Scheme } from "./signature.ts";
import type { Type } from "./types.ts";

export interface Leanable {
  /** How common it is beside the others of its kind, when no pass is under test. */
  readonly weight: number;
  /** What it exercises: productions of any language, stages and passes. See leaning.ts. */
  readonly topics: readonly string[];
}

/** A way to make a term, or a pattern, of a given type. */
export interface Form extends Leanable {
  /** The types that it is offered. */
  readonly scheme: Scheme;
  /** May still decline, as when the scope lacks something that it needs. */
  readonly make: (scope: Scope, type: Type) => Phrase | undefined;
  /** A type that it will not decline, where chance would seldom find one. */
  readonly example?: (scope: Scope) => Type | undefined;
}

/** A way to choose a type. */
export interface TypeForm extends Leanable {
  readonly make: (scope: Scope) => Type | undefined;
}

/**
 * A way to make a local binding. A block is recursive, so all its names are chosen before any right side is made:
 * `reserve` does the first, and the function that it returns does the second.
 */
export interface BindingForm extends Leanable {
  readonly reserve: (scope: Scope) => () => Code;
}

export interface Forms {
  readonly terms: readonly Form[];
  /** The terms for when the size has run out. */
  readonly leaves: readonly Form[];
  readonly patterns: readonly Form[];
  /** The patterns that match every value that is defined. */
  readonly totalPatterns: readonly Form[];
  readonly bindings: readonly BindingForm[];
  readonly types: readonly TypeForm[];
}

export function form(signature: string, weight: number, topics: string, make: Form["make"]): Form {
  return { scheme: readSignature(signature), weight, topics: wordsOf(topics), make };
}

export function typeForm(weight: number, topics: string, make: TypeForm["make"]): TypeForm {
  return { weight, topics: wordsOf(topics), make };
}

export function bindingForm(weight: number, topics: string, reserve: BindingForm["reserve"]): BindingForm {
  return { weight, topics: wordsOf(topics), reserve };
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
