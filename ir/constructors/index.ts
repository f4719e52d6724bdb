/** The constructors stage's languages, in the order of the pipeline. */

export { NoCon } from "./no-con.ts";
export { Reboxed } from "./reboxed.ts";
