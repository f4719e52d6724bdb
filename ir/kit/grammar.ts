/** A language's productions as a table, which drives traversal, validation, printing and reading. */
import type { Field } from "./fields.ts";
import { withArticle } from "./kit-error.ts";

/** In a delta, removes a sort, a production, an inclusion or a field. */
export const removed: unique symbol = Symbol.for("lamina.removed");
export type Removed = typeof removed;

export interface Production {
  /** The sort that declares it. It also belongs to every sort that includes that one. */
  readonly sort: string;
  readonly tag: string;
  readonly fields: readonly Field[];
  /** The fields that can hold nodes. */
  readonly children: readonly Field[];
  readonly childSorts: readonly string[];
}

/** Every `inner` is an `outer` as it stands, with no node around it. */
export interface Inclusion<Outer extends string = string, Inner extends string = string> {
  readonly outer: Outer;
  readonly inner: Inner;
}

export interface Grammar {
  readonly name: string;
  /** The sort of a whole program. */
  readonly entry: string;
  /** The sort of a program's top-level definitions, if it has them. */
  readonly definition: string | undefined;
  readonly sorts: ReadonlySet<string>;
  /** By tag. A production that a delta leaves alone is the same object as in the parent. */
  readonly productions: ReadonlyMap<string, Production>;
  readonly inclusions: readonly Inclusion[];
}

/** Whether every node of `sort` is also one of `outer`. */
export function isWithin(grammar: Grammar, sort: string, outer: string | undefined): boolean {
  if (sort === outer || grammar.inclusions.length === 0) return sort === outer;
  for (const each of grammar.inclusions) if (each.inner === sort && isWithin(grammar, each.outer, outer)) return true;
  return false;
}

/** The sort itself, and then those inside it at any depth. */
export function sortsWithin(grammar: Grammar, sort: string): string[] {
  return [sort, ...[...grammar.sorts].filter((other) => other !== sort && isWithin(grammar, other, sort))];
}

export function isDefinition(grammar: Grammar, production: Production): boolean {
  return isWithin(grammar, production.sort, grammar.definition);
}

/** With those of the sorts inside it. */
export function productionsOf(grammar: Grammar, sort: string): Production[] {
  return [...grammar.productions.values()].filter((production) => isWithin(grammar, production.sort, sort));
}

export function describeSort(grammar: Grammar, sort: string): string {
  const tags = productionsOf(grammar, sort).map((each) => each.tag);
  return `${withArticle(sort)} of ${grammar.name} (${tags.join(", ")})`;
}
