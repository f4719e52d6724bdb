/** The types stage's languages, in the order of the pipeline. */

export { Elaborated } from "./elaborated.ts";
export { NoInstances } from "./no-instances.ts";
export { Typed } from "./typed.ts";
export { WithDictionaries } from "./with-dictionaries.ts";
export { WithFixedVariables } from "./with-fixed-variables.ts";
export { WithKinds } from "./with-kinds.ts";
