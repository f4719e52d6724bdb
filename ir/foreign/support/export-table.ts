/** A program can import, under its C name, a function that one of its own modules exports. */

import { defineTable } from "../../shared/interface.ts";
import { Targeted } from "../targeted.ts";

/** The global that holds an export, as a JavaScript function. */
export function exportName(module: string, entity: string): string {
  return `${module}.$export:${entity}`;
}

/** From a C name to that global. */
export const cNameTable = defineTable("c-names", Targeted, (module) =>
  module.decls.filter((decl) => decl.tag === "ForeignExport").map(({ entity, name }) => [entity, name] as const),
);
