/** The foreign stage's languages, in the order of the pipeline. */

export { Boxed } from "./boxed.ts";
export { Marshalled } from "./marshalled.ts";
export { NoImports } from "./no-imports.ts";
export { Targeted } from "./targeted.ts";
export { WithPrims } from "./with-prims.ts";
