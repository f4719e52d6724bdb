// biome-ignore-all assist/source/organizeImports: the order is the point
/** The types stage's languages, in the order of the pipeline. */
export { WithKinds } from "./with-kinds.ts";
export { WithFixedVariables } from "./with-fixed-variables.ts";
export { Typed } from "./typed.ts";
export { WithDictionaries } from "./with-dictionaries.ts";
export { NoInstances } from "./no-instances.ts";
export { Elaborated } from "./elaborated.ts";
