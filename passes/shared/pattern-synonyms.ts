/** Looking up a pattern synonym, wherever it was declared. */
import { type PatternSynonym, patternSynonymsIn, patternSynonymTable } from "../../ir/types/support/synonym-table.ts";
import type { Context } from "../kit/context.ts";
import { Imports } from "./services.ts";

type SynonymContext = Context<Parameters<typeof patternSynonymsIn>[0]>;

function ownSynonyms({ program }: SynonymContext): Map<string, PatternSynonym> {
  return new Map(patternSynonymsIn(program));
}

export function patternSynonymNamed(context: SynonymContext, name: string): PatternSynonym {
  const synonym = context.derive(ownSynonyms).get(name) ?? context.use(Imports).find(patternSynonymTable, name);
  if (!synonym) throw new Error(`${name} is neither a constructor nor a pattern synonym`);
  return synonym;
}
