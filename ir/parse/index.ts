// biome-ignore-all assist/source/organizeImports: the order is the point
/** The parse stage's languages, in the order of the pipeline. */
export { Source } from "./source.ts";
export { Configured } from "./configured.ts";
export { Tokens } from "./tokens.ts";
export { Surface } from "./surface.ts";
