/** The fields of record pattern synonyms, which are known before their types are. */
import type { WithKinds } from "../../../ir/31-with-kinds.ts";
import type { Program } from "../../../ir/kit/node.ts";
import { synonymTypeTable } from "../../../ir/types/tables.ts";
import type { Context } from "../../kit/context.ts";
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
