/** `lamina-nanopass/haskell`: the compiler's languages, and the helpers for writing a pass between them. */

export { copy, substitute } from "../../ir/core/copy.ts";
export { freeVariables } from "../../ir/core/free-variables.ts";
export * as core from "../../ir/core/syntax.ts";
export { type UnfoldingSettings, unfoldingSettings } from "../../ir/core/unfolding-settings.ts";
export * from "../../ir/haskell/names.ts";
export type { Options } from "../../ir/haskell/options.ts";
export type { Constructor, DataType, Field, Type, TypeBinder, TypeSynonym } from "../../ir/haskell/type-syntax.ts";
export { isStrictField } from "../../ir/haskell/type-tables.ts";
export * from "../../ir/haskell/types.ts";
export * from "../../ir/known-names.ts";
export * as matching from "../../ir/match/build.ts";
export * as constants from "../../ir/match/constants.ts";
export * as rows from "../../ir/match/rows.ts";
export { sameSyntax, testedBy } from "../../ir/match/runs.ts";
export { patternVariables } from "../../ir/match/variables.ts";
export * as surface from "../../ir/surface/build.ts";
export { type Declarations, declarationsOf } from "../../passes/shared/declarations.ts";
export { type Definitions, definitionsOf } from "../../passes/shared/definitions.ts";
export * from "../../passes/shared/newtypes.ts";
export { patternSynonymNamed } from "../../passes/shared/pattern-synonyms.ts";
export * from "../../passes/shared/representation.ts";
export { walkWithLocals } from "../../passes/shared/scoped-cases.ts";
export { Flags, Imports } from "../../passes/shared/services.ts";
export type { Witness } from "../../passes/warn/coverage/witnesses.ts";
export type { LabBench, LabProperty } from "../labs/property.ts";
export { pipeline } from "../pipeline.ts";
export * from "./languages.ts";
