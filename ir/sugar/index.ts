/** The sugar stage's languages, in the order of the pipeline. */

export { Desugared } from "./desugared.ts";
export { NoComprehensions } from "./no-comprehensions.ts";
export { NoDo } from "./no-do.ts";
export { NoFieldAccess } from "./no-field-access.ts";
export { NoIf } from "./no-if.ts";
export { NoLabels } from "./no-labels.ts";
export { NoLambdas } from "./no-lambdas.ts";
export { NoMultiWayIf } from "./no-multi-way-if.ts";
export { NoNegation } from "./no-negation.ts";
export { NoNestedUpdates } from "./no-nested-updates.ts";
export { NoOperators } from "./no-operators.ts";
export { NoParentheses } from "./no-parentheses.ts";
export { NoSections } from "./no-sections.ts";
export { NoTuples } from "./no-tuples.ts";
