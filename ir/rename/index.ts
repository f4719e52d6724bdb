/** The rename stage's languages, in the order of the pipeline. */

export { Associated } from "./associated.ts";
export { Attached } from "./attached.ts";
export { Catalogued } from "./catalogued.ts";
export { Described } from "./described.ts";
export { Exported } from "./exported.ts";
export { Gathered } from "./gathered.ts";
export { Imported } from "./imported.ts";
export { NoPuns } from "./no-puns.ts";
export { NoWildcards } from "./no-wildcards.ts";
export { Renamed } from "./renamed.ts";
