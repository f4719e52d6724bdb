// biome-ignore-all assist/source/organizeImports: the order is the point
/** The derive stage's languages, in the order of the pipeline. */
export { Requested } from "./requested.ts";
export { Derived } from "./derived.ts";
