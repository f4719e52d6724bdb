/** The variables that patterns and bindings bind, from left to right. */

import type { Node } from "../../kit/node.ts";
import type { Elaborated } from "../../types/elaborated.ts";
import type { NestedLets } from "../nested-lets.ts";
import type { NoGuards } from "../no-guards.ts";

export function patternVariables(
  root: Node<Elaborated, "Pattern"> | Node<NoGuards, "Pattern"> | Node<NestedLets, "Pattern">,
): string[] {
  const found: string[] = [];
  const collect = (pattern: typeof root): void => {
    if (pattern.tag === "PVar" || pattern.tag === "PAs" || pattern.tag === "PNPlusK") found.push(pattern.name);
    if ("dictionaries" in pattern) found.push(...pattern.dictionaries);
    if (pattern.tag === "PRecord") for (const field of pattern.fields) collect(field.pattern);
    const parts = "args" in pattern ? pattern.args : "items" in pattern ? pattern.items : [];
    for (const part of "pattern" in pattern ? [pattern.pattern] : parts) collect(part);
  };
  collect(root);
  return found;
}

export function boundBy(binding: Node<NoGuards, "Binding"> | Node<NestedLets, "Binding">): string[] {
  return binding.tag === "Bind" ? [binding.name] : patternVariables(binding.pattern);
}
