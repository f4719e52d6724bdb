/** What remains of a module once it is compiled: the tables of its interface. */

import type { Language } from "../../../ir/kit/language.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { Table } from "../../../ir/shared/interface.ts";
import { entriesOf } from "../../kit/untyped.ts";

export interface CompiledModule {
  readonly name: string;
  readonly imports: readonly string[];
  /** Every module whose interface went into this one, directly or not. */
  readonly uses: readonly string[];
  entry(table: string, key: string): unknown;
  keys(table: string): readonly string[];
}

/** A module compiled in this run. A table is read off its program when it is first asked for. */
export function moduleInMemory(
  heading: Pick<CompiledModule, "name" | "imports" | "uses">,
  tables: readonly Table[],
  programs: ReadonlyMap<Language, AnyNode>,
): CompiledModule {
  const filled = new Map<string, ReadonlyMap<string, unknown>>();
  const tableNamed = (name: string): ReadonlyMap<string, unknown> => {
    const known = filled.get(name);
    if (known) return known;
    const table = tables.find((each) => each.name === name);
    if (!table) throw new Error(`the table "${name}" is in no stage's list of tables`);
    const program = programs.get(table.language);
    const entries = new Map(program ? entriesOf(table, program) : []);
    filled.set(name, entries);
    return entries;
  };
  return {
    ...heading,
    entry: (table, key) => tableNamed(table).get(key),
    keys: (table) => [...tableNamed(table).keys()],
  };
}
