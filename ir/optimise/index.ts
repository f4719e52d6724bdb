// biome-ignore-all assist/source/organizeImports: the order is the point
/** The optimise stage's languages, in the order of the pipeline. */
export { Core } from "./core.ts";
