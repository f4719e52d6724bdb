// biome-ignore-all assist/source/organizeImports: the order is the point
/** The sugar stage's languages, in the order of the pipeline. */
export { NoNegation } from "./no-negation.ts";
export { NoParentheses } from "./no-parentheses.ts";
export { NoSections } from "./no-sections.ts";
export { NoOperators } from "./no-operators.ts";
export { NoTuples } from "./no-tuples.ts";
export { NoNestedUpdates } from "./no-nested-updates.ts";
export { NoFieldAccess } from "./no-field-access.ts";
export { NoLabels } from "./no-labels.ts";
export { NoDo } from "./no-do.ts";
export { NoComprehensions } from "./no-comprehensions.ts";
export { NoIf } from "./no-if.ts";
export { NoMultiWayIf } from "./no-multi-way-if.ts";
export { NoLambdas } from "./no-lambdas.ts";
export { Desugared } from "./desugared.ts";
