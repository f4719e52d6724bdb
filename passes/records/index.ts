/** Selectors, construction, update and pattern synonyms. */
import { desugarRecordUpdates } from "./desugar-record-updates.ts";
import { expandPatternSynonyms } from "./expand-pattern-synonyms.ts";
import { generateSelectors } from "./generate-selectors.ts";
import { orderRecordFields } from "./order-record-fields.ts";

export const recordsPasses = [
  generateSelectors,
  orderRecordFields,
  desugarRecordUpdates,
  expandPatternSynonyms,
] as const;
