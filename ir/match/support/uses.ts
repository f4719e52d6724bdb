/** Counting how often a definition uses each of its variables and labels. */

import type { Node } from "../../kit/node.ts";
import { forEachNode } from "../../kit/traverse.ts";
import { NoFailures } from "../no-failures.ts";

/** A name that is never used is absent. */
export type Uses = ReadonlyMap<string, number>;

export function countUses(decl: Node<NoFailures, "Decl">): Uses {
  const uses = new Map<string, number>();
  forEachNode(NoFailures, decl, (node) => {
    const name = node.tag === "Var" ? node.name : node.tag === "Jump" ? node.label : undefined;
    if (name !== undefined) uses.set(name, (uses.get(name) ?? 0) + 1);
  });
  return uses;
}
