/** Finding the recursive groups among bindings, and the members that break their loops. */

import { remembered } from "../../kit/remembered.ts";
import { type Component, stronglyConnected } from "../../shared/graph.ts";
import { isGlobal } from "../../shared/names.ts";
import { freeVariables, globalsIn } from "./free-variables.ts";
import type { Bind } from "./syntax.ts";

/** Most definitions come through a round unchanged, so this is asked of the same node again and again. */
const mentions = remembered(globalsIn);

export function namesUsedBy({ name, rhs }: Bind): Iterable<string> {
  return isGlobal(name) ? mentions(rhs) : freeVariables(rhs);
}

/** Each group comes after those that it uses. */
export function groupsOf(bindings: readonly Bind[]): Component<Bind>[] {
  const byName = new Map(bindings.map((binding) => [binding.name, binding]));
  return stronglyConnected(bindings, (binding) =>
    Array.from(namesUsedBy(binding), (name) => byName.get(name)).filter((used) => used !== undefined),
  );
}

/** How much would be lost by never inlining this binding. A dictionary is looked into, but never inlined. */
function lossOf({ role, inline, guidance, rhs }: Bind): number {
  if (role === "dictionary" || inline === "never") return 0;
  if (inline !== undefined || rhs.tag === "Var") return Number.POSITIVE_INFINITY;
  return guidance?.size === undefined ? 1 : 2 + 1 / (1 + guidance.size);
}

/** Removes the cheapest members of each cycle until none is left (Peyton Jones and Marlow, 2002). */
export function loopBreakersOf({ members, recursive }: Component<Bind>): Bind[] {
  if (!recursive) return [];
  const least = members.reduce((best, member) => (lossOf(member) < lossOf(best) ? member : best));
  // One at a time would take quadratic time on a large group.
  const breakers = new Set(
    members.length > 30 ? members.filter((member) => lossOf(member) === lossOf(least)) : [least],
  );
  return [...breakers, ...groupsOf(members.filter((member) => !breakers.has(member))).flatMap(loopBreakersOf)];
}
