/** The records stage's languages, in the order of the pipeline. */

export { NoSynonyms } from "./no-synonyms.ts";
export { NoUpdates } from "./no-updates.ts";
export { Positional } from "./positional.ts";
