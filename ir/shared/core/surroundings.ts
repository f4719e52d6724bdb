/** What an invariant can look up beyond the definition that it is checking. */
import type { Checking } from "../../kit/language.ts";
import type { AnyNode } from "../../kit/node.ts";
import type { Summary } from "../../optimise/support/summaries.ts";
import { Declarations } from "../declarations.ts";
import { Imports, type Interfaces, type TableKey } from "../interface.ts";
import { moduleOf } from "../names.ts";
import { constructorOwners } from "../type-tables.ts";

export interface CheckedModule {
  readonly name: string;
  readonly decls: readonly AnyNode[];
}

/** It is filled from Core. */
export const summaries: TableKey<Summary> = { name: "summaries" };

export class Surroundings {
  readonly declarations: Declarations;
  readonly #module: string;
  readonly #imports: Interfaces;

  constructor(module: CheckedModule, checking: Checking) {
    this.#module = module.name;
    this.#imports = checking.use(Imports);
    this.declarations = new Declarations(module, this.#imports);
  }

  isImported(name: string): boolean {
    return (moduleOf(name) ?? this.#module) !== this.#module;
  }

  /** Nothing for one of this module, or where a program is checked alone, as a dump is when it is read. */
  imported(name: string): Summary | undefined {
    return this.isImported(name) ? this.#imports.find(summaries, name) : undefined;
  }

  /** Whether a constructor that was not found would have been, if it existed. */
  isInSight(name: string): boolean {
    const module = moduleOf(name);
    return (
      module === undefined || module === this.#module || this.#imports.keysIn(constructorOwners, module).length > 0
    );
  }
}
