/** Short names for the nodes that inference reads and those that it writes. */
import type { WithFixedVariables } from "../32-with-fixed-variables.ts";
import type { Typed } from "../33-typed.ts";
import type { Node, Sort, Tag } from "../kit/node.ts";

export type In<Name extends Sort<WithFixedVariables> | Tag<WithFixedVariables>> = Node<WithFixedVariables, Name>;
export type Out<Name extends Sort<Typed> | Tag<Typed>> = Node<Typed, Name>;

export function variablesBoundBy(pattern: In<"Pattern">): string[] {
  const own = pattern.tag === "PVar" || pattern.tag === "PAs" || pattern.tag === "PNPlusK" ? [pattern.name] : [];
  return [...own, ...subpatterns(pattern).flatMap(variablesBoundBy)];
}

function subpatterns(pattern: In<"Pattern">): readonly In<"Pattern">[] {
  if ("pattern" in pattern) return [pattern.pattern];
  if (pattern.tag === "PRecord") return pattern.fields.map((field) => field.pattern);
  return "args" in pattern ? pattern.args : "items" in pattern ? pattern.items : [];
}
