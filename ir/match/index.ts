// biome-ignore-all assist/source/organizeImports: the order is the point
/** The match stage's languages, in the order of the pipeline. */
export { Matrices } from "./matrices.ts";
export { NoGuards } from "./no-guards.ts";
export { NestedLets } from "./nested-lets.ts";
export { NoPatternBindings } from "./no-pattern-bindings.ts";
export { NoLazyPatterns } from "./no-lazy-patterns.ts";
export { TidyLiterals } from "./tidy-literals.ts";
export { Tidy } from "./tidy.ts";
export { Grouped } from "./grouped.ts";
export { NoConstructorGroups } from "./no-constructor-groups.ts";
export { NoLiteralGroups } from "./no-literal-groups.ts";
export { NoOverloadedGroups } from "./no-overloaded-groups.ts";
export { NoNPlusKGroups } from "./no-n-plus-k-groups.ts";
export { NoViewGroups } from "./no-view-groups.ts";
export { NoGroups } from "./no-groups.ts";
export { NoFailures } from "./no-failures.ts";
export { NoLists } from "./no-lists.ts";
export { NoConversions } from "./no-conversions.ts";
export { NoUnliftedArguments } from "./no-unlifted-arguments.ts";
export { Joined } from "./joined.ts";
