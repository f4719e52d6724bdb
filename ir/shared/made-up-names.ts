/** The names that the record and match passes make up. */
import { derivedName, tupleName, unboxedTupleName } from "./names.ts";

export function matcherName(synonym: string): string {
  return derivedName("$m", synonym);
}

export function builderName(synonym: string): string {
  return derivedName("$b", synonym);
}

/** The constructor that carries a match's variables. Haskell has no boxed tuple of one. */
export function packName(size: number): string {
  return size === 1 ? unboxedTupleName(1) : tupleName(size);
}

/** A variable made from one of these hints gives way to the user's name for it: see inline-aliases. */
export const Placeholder = { argument: "arg", field: "field", value: "value" } as const;

export function isPlaceholder(name: string): boolean {
  return /^(arg|field|value)~\d+$/.test(name);
}
