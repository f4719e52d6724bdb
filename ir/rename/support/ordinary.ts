import type { Constructor } from "../../shared/type-syntax.ts";

/** Whether Haskell 2010 could have declared it: matching it brings no types, equalities or dictionaries into scope. */
export function isOrdinary({
  existentials,
  equalities,
  context,
}: Pick<Constructor, "existentials" | "equalities" | "context">): boolean {
  return existentials.length + equalities.length + context.length === 0;
}
