/** Record syntax treats data constructors and pattern synonyms alike. This is what it needs to know of either. */

import type { Program } from "../../../ir/kit/node.ts";
import type { Positional } from "../../../ir/records/positional.ts";
import { con, variable } from "../../../ir/shared/core/build.ts";
import { builderName } from "../../../ir/shared/made-up-names.ts";
import type { Elaborated } from "../../../ir/types/elaborated.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";
import { patternSynonymNamed } from "../../shared/pattern-synonyms.ts";

type RecordContext = Context<Program<Elaborated> | Program<Positional>>;

export interface RecordShape {
  readonly isSynonym: boolean;
  /** One for each field. A positional constructor's fields have none. */
  readonly labels: readonly (string | undefined)[];
  /** How many dictionaries a match binds. */
  readonly provided: number;
  /** The function that builds a value. */
  readonly builder: ReturnType<typeof con | typeof variable>;
}

export function recordShape(context: RecordContext, name: string): RecordShape {
  const data = declarationsOf(context).findConstructor(name);
  if (data) {
    const labels = data.fields.map(({ label }) => label);
    return { isSynonym: false, labels, provided: data.context.length, builder: con(name) };
  }
  const synonym = patternSynonymNamed(context, name);
  const labels = Array.from({ length: synonym.arity }, (_, i) => synonym.labels[i]);
  return { isSynonym: true, labels, provided: synonym.provided, builder: variable(builderName(name)) };
}

export function freshDictionaries(context: Pick<RecordContext, "fresh">, count: number): string[] {
  return Array.from({ length: count }, () => context.fresh("dict"));
}
