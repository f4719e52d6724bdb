// biome-ignore-all assist/source/organizeImports: the order is the point
/** The foreign stage's languages, in the order of the pipeline. */
export { WithPrims } from "./with-prims.ts";
export { Targeted } from "./targeted.ts";
export { Marshalled } from "./marshalled.ts";
export { NoImports } from "./no-imports.ts";
export { Boxed } from "./boxed.ts";
