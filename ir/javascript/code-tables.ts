/** A compiled module's text, by definition, so that the linker takes only what a program reaches. */
import { JavaScript } from "../72-javascript.ts";
import { defineTable, type Table } from "../haskell/interface.ts";
import { type Code, printDecl } from "./print.ts";

function tableOfCode(name: string, counting: boolean): Table<Code> {
  return defineTable(name, JavaScript, (module) =>
    module.decls
      .filter((decl) => decl.tag !== "Export")
      .map((decl) => [decl.name, printDecl(decl, { counting })] as const),
  );
}

export const codeTable = tableOfCode("code", false);
/** The same code for `--stats`. */
export const countingCodeTable = tableOfCode("counting-code", true);

export const foreignExportTable = defineTable("foreign-exports", JavaScript, (module) => [
  ["all", module.decls.filter((decl) => decl.tag === "Export")] as const,
]);
