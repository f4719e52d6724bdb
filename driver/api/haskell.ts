/** `lamina-nanopass/haskell`: the compiler's languages, and the helpers for writing a pass between them. */

export * as constants from "../../ir/match/support/constants.ts";
export * as rows from "../../ir/match/support/rows.ts";
export { sameSyntax, testedBy } from "../../ir/match/support/runs.ts";
export { patternVariables } from "../../ir/match/support/variables.ts";
export { copy, substitute } from "../../ir/optimise/support/copy.ts";
export { freeVariables } from "../../ir/optimise/support/free-variables.ts";
export * as core from "../../ir/optimise/support/syntax.ts";
export { type UnfoldingSettings, unfoldingSettings } from "../../ir/optimise/support/unfolding-settings.ts";
export * as surface from "../../ir/parse/support/build.ts";
export * as matching from "../../ir/shared/core/build.ts";
export {
  Base,
  Derivable,
  Foreign,
  fixedWidthTypes,
  Lists,
  Natural,
  Numbers,
  Prim,
  Records,
} from "../../ir/shared/known-names.ts";
export {
  ARROW,
  CONS,
  derivedName,
  displayName,
  HOLE,
  isGlobal,
  LIST,
  moduleOf,
  NIL,
  tupleName,
  tupleShape,
  UNIT,
  unboxedTupleName,
  unqualified,
} from "../../ir/shared/names.ts";
export { isUnlifted, plainType, throughNewtypes } from "../../ir/shared/newtypes.ts";
export type { Options } from "../../ir/shared/options.ts";
export {
  constructorsOf,
  isBox,
  needsWrapper,
  type Slot,
  slotsOf,
  type Word,
  wordsOf,
} from "../../ir/shared/representation.ts";
export type { Constructor, DataType, Field, Type, TypeBinder, TypeSynonym } from "../../ir/shared/type-syntax.ts";
export { isStrictField } from "../../ir/shared/type-tables.ts";
export {
  applyType,
  forall,
  freeTypeVariables,
  functionType,
  isUnliftedTypeName,
  splitFunctionType,
  splitTypeApp,
  substituteType,
  typeCon,
  typeVar,
} from "../../ir/shared/types.ts";
export { type Declarations, declarationsOf } from "../../passes/shared/declarations.ts";
export { type Definitions, definitionsOf } from "../../passes/shared/definitions.ts";
export { patternSynonymNamed } from "../../passes/shared/pattern-synonyms.ts";
export { walkWithLocals } from "../../passes/shared/scoped-cases.ts";
export { Flags, Imports } from "../../passes/shared/services.ts";
export type { Witness } from "../../passes/warn/coverage/witnesses.ts";
export { haskell } from "../haskell/compiler.ts";
export { pipeline } from "../haskell/pipeline.ts";
export type { LabBench, LabProperty } from "../tools/labs/property.ts";
export * from "./languages.ts";
