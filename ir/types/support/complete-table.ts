/** COMPLETE pragmas. Like instances, they reach every module that imports theirs, directly or not. */

import type { Program } from "../../kit/node.ts";
import { defineTable } from "../../shared/interface.ts";
import { Elaborated } from "../elaborated.ts";

/** A module has few such pragmas or none, so they share one entry. */
export const ALL_SETS = "all";

export function completeSetsIn(module: Program<Elaborated>): (readonly string[])[] {
  return module.decls.filter((decl) => decl.tag === "Complete").map((decl) => decl.constructors);
}

export const completeTable = defineTable("complete", Elaborated, (module) => {
  const sets = completeSetsIn(module);
  return sets.length === 0 ? [] : [[ALL_SETS, sets] as const];
});
