/** The emit stage's languages, in the order of the pipeline. */

export { Bounced } from "./bounced.ts";
export { Closed } from "./closed.ts";
export { Flat } from "./flat.ts";
export { JavaScript } from "./javascript.ts";
export { Looped } from "./looped.ts";
export { Saturated } from "./saturated.ts";
