// biome-ignore-all assist/source/organizeImports: the order is the point
/** The records stage's languages, in the order of the pipeline. */
export { Positional } from "./positional.ts";
export { NoUpdates } from "./no-updates.ts";
export { NoSynonyms } from "./no-synonyms.ts";
