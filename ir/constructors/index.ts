// biome-ignore-all assist/source/organizeImports: the order is the point
/** The constructors stage's languages, in the order of the pipeline. */
export { Reboxed } from "./reboxed.ts";
export { NoCon } from "./no-con.ts";
