/** The constructors, pattern synonyms and COMPLETE sets that a module can see, as heads. */

import type { Program } from "../../../ir/kit/node.ts";
import type { Elaborated } from "../../../ir/types/elaborated.ts";
import { ALL_SETS, completeSetsIn, completeTable } from "../../../ir/types/support/complete-table.ts";
import type { Context } from "../../kit/context.ts";
import { type Declarations, declarationsOf } from "../../shared/declarations.ts";
import { patternSynonymNamed } from "../../shared/pattern-synonyms.ts";
import { Imports } from "../../shared/services.ts";
import type { Head } from "./places.ts";

type Here = Context<Program<Elaborated>>;

export class Catalogue {
  readonly declarations: Declarations;
  readonly #context: Here;
  #completeSets: readonly (readonly Head[])[] | undefined;

  constructor(context: Here) {
    this.declarations = declarationsOf(context);
    this.#context = context;
  }

  headNamed(name: string): Head {
    const declared = this.declarations.findConstructor(name);
    if (declared) return declared;
    const synonym = patternSynonymNamed(this.#context, name);
    return { tag: "Synonym", name, labels: Array.from({ length: synonym.arity }, (_, i) => synonym.labels[i]) };
  }

  get completeSets(): readonly (readonly Head[])[] {
    const { program } = this.#context;
    this.#completeSets ??= [
      ...completeSetsIn(program),
      ...this.#context.use(Imports).findAll(completeTable, program.imports, ALL_SETS).flat(),
    ].map((names) => names.map((name) => this.headNamed(name)));
    return this.#completeSets;
  }
}
