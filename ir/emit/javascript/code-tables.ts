/** A compiled module's text, by definition, so that the linker takes only what a program reaches. */

import type { Program } from "../../kit/node.ts";
import { groupBy } from "../../shared/group-by.ts";
import { defineTable, type Table } from "../../shared/interface.ts";
import { JavaScript } from "../javascript.ts";
import { ownerOf } from "../support/procedures.ts";
import { type Code, printDecl } from "./print.ts";

/** A definition's object and procedures go together, and `globals` names the other definitions that they use. */
function joined(parts: readonly Code[]): Code {
  return {
    text: parts.map(({ text }) => text).join("\n"),
    fill: parts.map(({ fill }) => fill).join(""),
    globals: [...new Set(parts.flatMap(({ globals }) => globals.map(ownerOf)))],
    runtime: [...new Set(parts.flatMap(({ runtime }) => runtime))],
  };
}

/** Each definition's code, printed when it is asked for. */
export function codeOf({ decls }: Program<JavaScript>, counting: boolean): ReadonlyMap<string, () => Code> {
  const definitions = groupBy(
    decls.filter((decl) => decl.tag !== "Export"),
    (decl) => ownerOf(decl.name),
  );
  return new Map(
    [...definitions].map(([name, parts]) => [name, () => joined(parts.map((decl) => printDecl(decl, { counting })))]),
  );
}

function tableOfCode(name: string, counting: boolean): Table<Code> {
  return defineTable(name, JavaScript, (module) =>
    [...codeOf(module, counting)].map(([definition, print]) => [definition, print()] as const),
  );
}

export const codeTable = tableOfCode("code", false);
/** The same code for `--stats`. */
export const countingCodeTable = tableOfCode("counting-code", true);

export const foreignExportTable = defineTable("foreign-exports", JavaScript, (module) => [
  ["all", module.decls.filter((decl) => decl.tag === "Export")] as const,
]);
