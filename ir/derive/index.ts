/** The derive stage's languages, in the order of the pipeline. */

export { Derived } from "./derived.ts";
export { Requested } from "./requested.ts";
