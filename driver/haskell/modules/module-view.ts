/** The other modules, as the passes of one module see them. It notes which ones they look at. */
import type { ImportFailure, Interfaces, TableKey } from "../../../ir/shared/interface.ts";
import { moduleOf } from "../../../ir/shared/names.ts";
import { stored } from "../../kit/untyped.ts";
import type { CompiledModule } from "./compiled-module.ts";

export interface ModuleSupplier {
  readonly libraryModules: readonly string[];
  /** For an import: any faults in the module are reported. */
  require(name: string): CompiledModule | ImportFailure;
  /** For a name that a pass knows of its own accord: the module may well not be available. */
  request(name: string): CompiledModule | undefined;
}

export class ModuleView implements Interfaces {
  readonly imports = new Set<string>();
  readonly isImported: boolean;
  readonly #supplier: ModuleSupplier;
  readonly #seen = new Map<string, CompiledModule | undefined>();
  readonly #closures = new Map<string, readonly CompiledModule[]>();

  constructor(supplier: ModuleSupplier, isImported = false) {
    this.isImported = isImported;
    this.#supplier = supplier;
  }

  get libraryModules(): readonly string[] {
    return this.#supplier.libraryModules;
  }

  get uses(): string[] {
    return [...new Set([...this.#seen.values()].flatMap((module) => (module ? [module.name, ...module.uses] : [])))];
  }

  load(name: string): ImportFailure | undefined {
    const module = this.#supplier.require(name);
    if ("code" in module) return module;
    this.imports.add(name);
    this.#seen.set(name, module);
    return undefined;
  }

  find<Entry>(table: TableKey<Entry>, name: string): Entry | undefined {
    const module = moduleOf(name);
    return module === undefined ? undefined : this.findIn(table, module, name);
  }

  findIn<Entry>(table: TableKey<Entry>, module: string, key: string): Entry | undefined {
    return stored(this.#module(module)?.entry(table.name, key));
  }

  keysIn(table: TableKey<unknown>, module: string): readonly string[] {
    return this.#module(module)?.keys(table.name) ?? [];
  }

  findAll<Entry>(table: TableKey<Entry>, imports: readonly string[], key: string): readonly Entry[] {
    const entries = this.#closure(imports).map((module) => module.entry(table.name, key));
    return stored(entries.filter((entry) => entry !== undefined));
  }

  #module(name: string): CompiledModule | undefined {
    if (!this.#seen.has(name)) this.#seen.set(name, this.#supplier.request(name));
    return this.#seen.get(name);
  }

  #closure(imports: readonly string[]): readonly CompiledModule[] {
    const known = this.#closures.get(imports.join());
    if (known) return known;
    const names = new Set(imports);
    for (const name of names) for (const next of this.#module(name)?.imports ?? []) names.add(next);
    const closure = [...names].flatMap((name) => this.#module(name) ?? []);
    this.#closures.set(imports.join(), closure);
    return closure;
  }
}
