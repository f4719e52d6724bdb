// biome-ignore-all assist/source/organizeImports: the order is the point
/** The rename stage's languages, in the order of the pipeline. */
export { Gathered } from "./gathered.ts";
export { Imported } from "./imported.ts";
export { NoPuns } from "./no-puns.ts";
export { NoWildcards } from "./no-wildcards.ts";
export { Catalogued } from "./catalogued.ts";
export { Exported } from "./exported.ts";
export { Attached } from "./attached.ts";
export { Renamed } from "./renamed.ts";
export { Associated } from "./associated.ts";
export { Described } from "./described.ts";
