/** The parse stage's languages, in the order of the pipeline. */

export { Configured } from "./configured.ts";
export { Source } from "./source.ts";
export { Surface } from "./surface.ts";
export { Tokens } from "./tokens.ts";
