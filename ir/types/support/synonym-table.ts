/** The part of an interface that describes pattern synonyms. */

import type { Node, Program } from "../../kit/node.ts";
import type { Positional } from "../../records/positional.ts";
import { defineTable } from "../../shared/interface.ts";
import { Elaborated } from "../elaborated.ts";

export interface PatternSynonym {
  readonly arity: number;
  /** One for each parameter of a record synonym, and none otherwise. */
  readonly labels: readonly string[];
  /** How many dictionaries a successful match binds. */
  readonly provided: number;
}

type Binding = Node<Elaborated, "Binding"> | Node<Positional, "Binding">;

export function patternSynonymsIn(module: Program<Elaborated> | Program<Positional>): [name: string, PatternSynonym][] {
  return module.decls
    .flatMap((decl): readonly Binding[] => (decl.tag === "Values" ? decl.group.bindings : []))
    .filter((binding) => binding.tag === "PatternSynonym")
    .map(({ name, parameters, fields, provided }) => [
      name,
      { arity: parameters.length, labels: fields.map(({ label }) => label), provided: provided.length },
    ]);
}

export const patternSynonymTable = defineTable("pattern-synonyms", Elaborated, patternSynonymsIn);
