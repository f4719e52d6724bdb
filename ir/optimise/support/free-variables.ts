import { freeNames } from "../../kit/binding/free-names.ts";
import { usedNames } from "../../kit/binding/used-names.ts";
import { isGlobal } from "../../shared/names.ts";
import { Core } from "../core.ts";
import type { Alt, Expr } from "./syntax.ts";

const isLocal = (name: string): boolean => !isGlobal(name);

/** The local variables that `node` uses and does not bind. */
export function freeVariables(node: Expr | Alt): ReadonlySet<string> {
  return freeNames(Core, node, "variable", isLocal);
}

export function freeInAll(nodes: readonly (Expr | Alt)[]): ReadonlySet<string> {
  const all = new Set<string>();
  for (const node of nodes) for (const name of freeVariables(node)) all.add(name);
  return all;
}

export function globalsIn(expr: Expr): string[] {
  return [...usedNames(Core, expr, "variable")].filter(isGlobal);
}
