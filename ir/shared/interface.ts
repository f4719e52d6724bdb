/**
 * What one module knows of another. An interface is a set of tables, each read off the module's program as it
 * passes through one language. Entries are plain JSON, so that the library's can be stored.
 */

import type { Language } from "../kit/language.ts";
import type { Program, Syntax } from "../kit/node.ts";
import { defineService } from "../kit/services.ts";

export interface Table<Entry = unknown> {
  readonly name: string;
  /** The table is filled from the last program of the pipeline that is in this language. */
  readonly language: Language;
  readonly entriesOf: (program: never) => Iterable<readonly [key: string, entry: Entry]>;
  /** It is large and seldom read, so it is stored compressed. */
  readonly isBulky?: boolean;
}

export function defineTable<L extends Syntax, Entry>(
  name: string,
  language: Language<L>,
  entriesOf: (program: Program<L>) => Iterable<readonly [key: string, entry: Entry]>,
): Table<Entry> {
  return { name, language, entriesOf };
}

/** Only its name and type are needed to read a table. */
export type TableKey<Entry> = Pick<Table<Entry>, "name"> & Partial<Pick<Table<Entry>, "entriesOf">>;

export interface ImportFailure {
  readonly code: string;
  readonly message: string;
}

/** The interfaces of the other modules, as one module sees them. */
export interface Interfaces {
  /** Makes a module available, compiling it if need be, or says why that cannot be done. */
  load(module: string): ImportFailure | undefined;
  /** The entry under a global name, from the module that defines that name. */
  find<Entry>(table: TableKey<Entry>, name: string): Entry | undefined;
  /** One module's entry under any key. */
  findIn<Entry>(table: TableKey<Entry>, module: string, key: string): Entry | undefined;
  keysIn(table: TableKey<unknown>, module: string): readonly string[];
  /** The entries under a key in all the modules imported directly or not: how instances are found. */
  findAll<Entry>(table: TableKey<Entry>, imports: readonly string[], key: string): readonly Entry[];
  /** Whether the module that is looking was itself imported. */
  readonly isImported?: boolean;
  /** The library's public modules, for suggesting an import. */
  readonly libraryModules: readonly string[];
}

/** Without a driver, a module stands alone. */
export const Imports = defineService<Interfaces>("imports", () => ({
  load: (module) => ({ code: "missing-module", message: `There is no module ${module}.` }),
  find: () => undefined,
  findIn: () => undefined,
  keysIn: () => [],
  findAll: () => [],
  libraryModules: [],
}));
