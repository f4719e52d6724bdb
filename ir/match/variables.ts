/** The variables that patterns and bindings bind, from left to right. */
import type { NoGuards } from "../41-no-guards.ts";
import type { NestedLets } from "../42-nested-lets.ts";
import type { Node } from "../kit/node.ts";

export function patternVariables(root: Node<NoGuards, "Pattern"> | Node<NestedLets, "Pattern">): string[] {
  const found: string[] = [];
  const collect = (pattern: typeof root): void => {
    if (pattern.tag === "PVar" || pattern.tag === "PAs" || pattern.tag === "PNPlusK") found.push(pattern.name);
    if (pattern.tag === "PCon") found.push(...pattern.dictionaries);
    const parts = "args" in pattern ? pattern.args : "items" in pattern ? pattern.items : [];
    for (const part of "pattern" in pattern ? [pattern.pattern] : parts) collect(part);
  };
  collect(root);
  return found;
}

export function boundBy(binding: Node<NoGuards, "Binding"> | Node<NestedLets, "Binding">): string[] {
  return binding.tag === "Bind" ? [binding.name] : patternVariables(binding.pattern);
}

/** A constructor pattern's arguments in the order in which they are matched, each with its position. */
export function inWrittenOrder<Arg>(pattern: { args: readonly Arg[]; order?: readonly number[] }): [number, Arg][] {
  const numbered = [...pattern.args.entries()];
  return pattern.order?.flatMap((position) => numbered.slice(position, position + 1)) ?? numbered;
}
