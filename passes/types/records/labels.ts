/** The fields of constructors and of record pattern synonyms, which are known before their types are. */

import type { Program } from "../../../ir/kit/node.ts";
import { isStrictField } from "../../../ir/shared/type-tables.ts";
import { synonymTypeTable } from "../../../ir/types/support/tables.ts";
import type { WithKinds } from "../../../ir/types/with-kinds.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";
import { Imports } from "../../shared/services.ts";

export function ownSynonymLabels({ program }: Context<Program<WithKinds>>): Map<string, string[]> {
  const bindings = program.decls.flatMap((decl) => (decl.tag === "Values" ? decl.group.bindings : []));
  const synonyms = bindings.filter((binding) => binding.tag === "PatternSynonym");
  return new Map(synonyms.map(({ name, fields }) => [name, fields.map(({ label }) => label)]));
}

/** Undefined unless `name` is a pattern synonym. */
export function synonymLabels(context: Context<Program<WithKinds>>, name: string): readonly string[] | undefined {
  const own = context.derive(ownSynonymLabels).get(name);
  return (
    own ??
    context
      .use(Imports)
      .find(synonymTypeTable, name)
      ?.fields.map(({ label }) => label)
  );
}

export interface Slot {
  readonly label?: string | undefined;
  readonly isStrict: boolean;
}

/** The fields of a constructor or of a pattern synonym. */
export function fieldSlots(context: Context<Program<WithKinds>>, name: string): readonly Slot[] {
  const declared = declarationsOf(context).findConstructor(name);
  if (!declared) return (synonymLabels(context, name) ?? []).map((label) => ({ label, isStrict: false }));
  return declared.fields.map((field) => ({ label: field.label, isStrict: isStrictField(declared, field) }));
}

/** The labels of each constructor of a data type, or those of a pattern synonym. */
export function labelSets(context: Context<Program<WithKinds>>, owner: string): (readonly (string | undefined)[])[] {
  const constructors = declarationsOf(context).dataType(owner)?.constructors ?? [];
  return [synonymLabels(context, owner) ?? [], ...constructors.map(({ fields }) => fields.map(({ label }) => label))];
}
