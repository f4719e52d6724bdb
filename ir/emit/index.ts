// biome-ignore-all assist/source/organizeImports: the order is the point
/** The emit stage's languages, in the order of the pipeline. */
export { Saturated } from "./saturated.ts";
export { Flat } from "./flat.ts";
export { Closed } from "./closed.ts";
export { Looped } from "./looped.ts";
export { Bounced } from "./bounced.ts";
export { JavaScript } from "./javascript.ts";
