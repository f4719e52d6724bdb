/** Every definition of a module as the optimiser left it, for the interpreters to run. */
import { defineTable, type Table } from "../../shared/interface.ts";
import { importedCode } from "../../shared/semantics/imported-code.ts";
import { Core } from "../core.ts";
import { type Bind, bindingsOf } from "./syntax.ts";

export const definitionTable: Table<Bind> = {
  ...defineTable(importedCode.name, Core, (module) =>
    bindingsOf(module).map(({ tag, name, inline, role, dictionaries, rhs }): [string, Bind] => [
      name,
      { tag, name, inline, role, dictionaries, rhs },
    ]),
  ),
  isBulky: true,
};
