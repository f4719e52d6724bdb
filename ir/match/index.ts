/** The match stage's languages, in the order of the pipeline. */

export { Grouped } from "./grouped.ts";
export { Joined } from "./joined.ts";
export { Matrices } from "./matrices.ts";
export { NestedLets } from "./nested-lets.ts";
export { NoConstructorGroups } from "./no-constructor-groups.ts";
export { NoConversions } from "./no-conversions.ts";
export { NoFailures } from "./no-failures.ts";
export { NoGroups } from "./no-groups.ts";
export { NoGuards } from "./no-guards.ts";
export { NoLazyPatterns } from "./no-lazy-patterns.ts";
export { NoLists } from "./no-lists.ts";
export { NoLiteralGroups } from "./no-literal-groups.ts";
export { NoNPlusKGroups } from "./no-n-plus-k-groups.ts";
export { NoOverloadedGroups } from "./no-overloaded-groups.ts";
export { NoPatternBindings } from "./no-pattern-bindings.ts";
export { NoUnliftedArguments } from "./no-unlifted-arguments.ts";
export { NoViewGroups } from "./no-view-groups.ts";
export { Tidy } from "./tidy.ts";
export { TidyLiterals } from "./tidy-literals.ts";
