/** The Haskell compiler: every pass, in order. */

import { eraseNewtypes } from "../passes/constructors/erase-newtypes.ts";
import { layOutFields } from "../passes/constructors/lay-out-fields.ts";
import { makeWrappers } from "../passes/constructors/make-wrappers.ts";
import { reboxFields } from "../passes/constructors/rebox-fields.ts";
import { saturateConstructors } from "../passes/constructors/saturate-constructors.ts";
import { unboxStrictFields } from "../passes/constructors/unbox-strict-fields.ts";
import { checkDerivable } from "../passes/derive/check-derivable.ts";
import { checkDerivingExtensions } from "../passes/derive/check-deriving-extensions.ts";
import { deriveBounded } from "../passes/derive/derive-bounded.ts";
import { deriveEnum } from "../passes/derive/derive-enum.ts";
import { deriveEq } from "../passes/derive/derive-eq.ts";
import { deriveFoldable } from "../passes/derive/derive-foldable.ts";
import { deriveFunctor } from "../passes/derive/derive-functor.ts";
import { deriveIx } from "../passes/derive/derive-ix.ts";
import { deriveNewtype } from "../passes/derive/derive-newtype.ts";
import { deriveOrd } from "../passes/derive/derive-ord.ts";
import { deriveRead } from "../passes/derive/derive-read.ts";
import { deriveShow } from "../passes/derive/derive-show.ts";
import { deriveTraversable } from "../passes/derive/derive-traversable.ts";
import { dropFixities } from "../passes/derive/drop-fixities.ts";
import { stateInstanceHeads } from "../passes/derive/state-instance-heads.ts";
import { bounceTailCalls } from "../passes/emit/bounce-tail-calls.ts";
import { clearDeadVariables } from "../passes/emit/clear-dead-variables.ts";
import { convertClosures } from "../passes/emit/convert-closures.ts";
import { liftLambdas } from "../passes/emit/lift-lambdas.ts";
import { localiseConstants } from "../passes/emit/localise-constants.ts";
import { loopify } from "../passes/emit/loopify.ts";
import { nameArguments } from "../passes/emit/name-arguments.ts";
import { releaseArguments } from "../passes/emit/release-arguments.ts";
import { saturateCalls } from "../passes/emit/saturate-calls.ts";
import { speculate } from "../passes/emit/speculate.ts";
import { toJavaScript } from "../passes/emit/to-javascript.ts";
import { checkForeignTypes } from "../passes/foreign/check-foreign-types.ts";
import { definePrimitives } from "../passes/foreign/define-primitives.ts";
import { desugarForeignExports } from "../passes/foreign/desugar-foreign-exports.ts";
import { desugarForeignImports } from "../passes/foreign/desugar-foreign-imports.ts";
import { resolveForeignEntities } from "../passes/foreign/resolve-foreign-entities.ts";
import { buildMatrices } from "../passes/match/build-matrices.ts";
import { dropConversions } from "../passes/match/drop-conversions.ts";
import { evaluateUnliftedArguments } from "../passes/match/evaluate-unlifted-arguments.ts";
import { expandLists } from "../passes/match/expand-lists.ts";
import { expandSeq } from "../passes/match/expand-seq.ts";
import { groupEquations } from "../passes/match/group-equations.ts";
import { inlineAliases } from "../passes/match/inline-aliases.ts";
import { inlineScrutinees } from "../passes/match/inline-scrutinees.ts";
import { inlineSingleJumps } from "../passes/match/inline-single-jumps.ts";
import { lowerGuards } from "../passes/match/lower-guards.ts";
import { lowerLiterals } from "../passes/match/lower-literals.ts";
import { matchBangs } from "../passes/match/match-bangs.ts";
import { matchConstructors } from "../passes/match/match-constructors.ts";
import { matchLiterals } from "../passes/match/match-literals.ts";
import { matchNPlusK } from "../passes/match/match-n-plus-k.ts";
import { matchNPats } from "../passes/match/match-npats.ts";
import { matchViews } from "../passes/match/match-views.ts";
import { nestBindings } from "../passes/match/nest-bindings.ts";
import { removeLazyPatterns } from "../passes/match/remove-lazy-patterns.ts";
import { shareFailures } from "../passes/match/share-failures.ts";
import { splitPatternBindings } from "../passes/match/split-pattern-bindings.ts";
import { tidyLiterals } from "../passes/match/tidy-literals.ts";
import { tidyPatterns } from "../passes/match/tidy-patterns.ts";
import { analyseDemand } from "../passes/optimise/analyse-demand.ts";
import { analyseOccurrences } from "../passes/optimise/analyse-occurrences.ts";
import { caseOfCase } from "../passes/optimise/case-of-case.ts";
import { chooseLoopBreakers } from "../passes/optimise/choose-loop-breakers.ts";
import { dropDeadCode } from "../passes/optimise/drop-dead-code.ts";
import { dropIdentityCases } from "../passes/optimise/drop-identity-cases.ts";
import { dropUnusedDefinitions } from "../passes/optimise/drop-unused-definitions.ts";
import { eraseBoxes } from "../passes/optimise/erase-boxes.ts";
import { evaluateEarly } from "../passes/optimise/evaluate-early.ts";
import { expandLoops } from "../passes/optimise/expand-loops.ts";
import { floatLets } from "../passes/optimise/float-lets.ts";
import { floatToTop } from "../passes/optimise/float-to-top.ts";
import { foldConstants } from "../passes/optimise/fold-constants.ts";
import { fuseLists } from "../passes/optimise/fuse-lists.ts";
import { inlineCalls } from "../passes/optimise/inline-calls.ts";
import { inlineDictionaries } from "../passes/optimise/inline-dictionaries.ts";
import { inlineJoins } from "../passes/optimise/inline-joins.ts";
import { inlineOnce } from "../passes/optimise/inline-once.ts";
import { knownCase } from "../passes/optimise/known-case.ts";
import { mergeCases } from "../passes/optimise/merge-cases.ts";
import { raiseArity } from "../passes/optimise/raise-arity.ts";
import { reduceBeta } from "../passes/optimise/reduce-beta.ts";
import { selectMethods } from "../passes/optimise/select-methods.ts";
import { shareDictionaries } from "../passes/optimise/share-dictionaries.ts";
import { sinkLets } from "../passes/optimise/sink-lets.ts";
import { sizeUnfoldings } from "../passes/optimise/size-unfoldings.ts";
import { specialise } from "../passes/optimise/specialise.ts";
import { specialiseLocals } from "../passes/optimise/specialise-locals.ts";
import { straightenCases } from "../passes/optimise/straighten-cases.ts";
import { workerWrapper } from "../passes/optimise/worker-wrapper.ts";
import { blankPreamble } from "../passes/parse/blank-preamble.ts";
import { lex } from "../passes/parse/lex.ts";
import { parse } from "../passes/parse/parse.ts";
import { readPragmas } from "../passes/parse/read-pragmas.ts";
import { unlit } from "../passes/parse/unlit.ts";
import { desugarRecordUpdates } from "../passes/records/desugar-record-updates.ts";
import { expandPatternSynonyms } from "../passes/records/expand-pattern-synonyms.ts";
import { generateSelectors } from "../passes/records/generate-selectors.ts";
import { orderRecordFields } from "../passes/records/order-record-fields.ts";
import { applyKindSignatures } from "../passes/rename/apply-kind-signatures.ts";
import { attachSignatures } from "../passes/rename/attach-signatures.ts";
import { checkArities } from "../passes/rename/check-arities.ts";
import { checkDuplicates } from "../passes/rename/check-duplicates.ts";
import { checkExistentials } from "../passes/rename/check-existentials.ts";
import { checkLinearity } from "../passes/rename/check-linearity.ts";
import { checkNewtypes } from "../passes/rename/check-newtypes.ts";
import { checkOperands } from "../passes/rename/check-operands.ts";
import { checkPatternSynonyms } from "../passes/rename/check-pattern-synonyms.ts";
import { checkResultTypes } from "../passes/rename/check-result-types.ts";
import { checkTypeSynonyms } from "../passes/rename/check-type-synonyms.ts";
import { collectDefinitions } from "../passes/rename/collect-definitions.ts";
import { describeConstructors } from "../passes/rename/describe-constructors.ts";
import { expandPuns } from "../passes/rename/expand-puns.ts";
import { expandRecordWildcards } from "../passes/rename/expand-record-wildcards.ts";
import { gatherClauses } from "../passes/rename/gather-clauses.ts";
import { importPrelude } from "../passes/rename/import-prelude.ts";
import { rename } from "../passes/rename/rename.ts";
import { resolveExports } from "../passes/rename/resolve-exports.ts";
import { resolveFixity } from "../passes/rename/resolve-fixity.ts";
import { resolveImports } from "../passes/rename/resolve-imports.ts";
import { separateLocals } from "../passes/rename/separate-locals.ts";
import { sortBindings } from "../passes/rename/sort-bindings.ts";
import { spellOutSignatures } from "../passes/rename/spell-out-signatures.ts";
import { unrestrictPatternBindings } from "../passes/rename/unrestrict-pattern-bindings.ts";
import { checkTwoWay } from "../passes/sugar/check-two-way.ts";
import { expandComprehensions } from "../passes/sugar/expand-comprehensions.ts";
import { expandDo } from "../passes/sugar/expand-do.ts";
import { expandFieldAccess } from "../passes/sugar/expand-field-access.ts";
import { expandLabels } from "../passes/sugar/expand-labels.ts";
import { expandNestedUpdates } from "../passes/sugar/expand-nested-updates.ts";
import { generateBuilders } from "../passes/sugar/generate-builders.ts";
import { removeIf } from "../passes/sugar/remove-if.ts";
import { removeLambdas } from "../passes/sugar/remove-lambdas.ts";
import { removeMultiWayIf } from "../passes/sugar/remove-multi-way-if.ts";
import { removeNegation } from "../passes/sugar/remove-negation.ts";
import { removeOperators } from "../passes/sugar/remove-operators.ts";
import { removeParentheses } from "../passes/sugar/remove-parentheses.ts";
import { removeSections } from "../passes/sugar/remove-sections.ts";
import { removeTuples } from "../passes/sugar/remove-tuples.ts";
import { checkAmbiguity } from "../passes/types/check-ambiguity.ts";
import { checkBuiltInInstances } from "../passes/types/check-built-in-instances.ts";
import { checkConstructions } from "../passes/types/check-constructions.ts";
import { checkDependencies } from "../passes/types/check-dependencies.ts";
import { checkDeterminacy } from "../passes/types/check-determinacy.ts";
import { checkFieldTypes } from "../passes/types/check-field-types.ts";
import { checkInstances } from "../passes/types/check-instances.ts";
import { checkKinds } from "../passes/types/check-kinds.ts";
import { checkMethods } from "../passes/types/check-methods.ts";
import { checkStrictBindings } from "../passes/types/check-strict-bindings.ts";
import { checkSuperclasses } from "../passes/types/check-superclasses.ts";
import { checkTermination } from "../passes/types/check-termination.ts";
import { checkTypeSizes } from "../passes/types/check-type-sizes.ts";
import { checkUpdates } from "../passes/types/check-updates.ts";
import { completeInstances } from "../passes/types/complete-instances.ts";
import { computeFixedTyvars } from "../passes/types/compute-fixed-tyvars.ts";
import { desugarClasses } from "../passes/types/desugar-classes.ts";
import { desugarInstances } from "../passes/types/desugar-instances.ts";
import { forceUnliftedBindings } from "../passes/types/force-unlifted-bindings.ts";
import { inferDerivedContexts } from "../passes/types/infer-derived-contexts.ts";
import { inferKinds } from "../passes/types/infer-kinds.ts";
import { inferTypes } from "../passes/types/infer-types.ts";
import { insertDictionaries } from "../passes/types/insert-dictionaries.ts";
import { checkConversions } from "../passes/warn/check-conversions.ts";
import { checkCoverage } from "../passes/warn/check-coverage.ts";
import { checkLiterals } from "../passes/warn/check-literals.ts";
import { checkRanges } from "../passes/warn/check-ranges.ts";
import { definePipeline, stage } from "./kit/define-pipeline.ts";
import type { Pipeline } from "./kit/pipeline.ts";

// The optimiser repeats these runs of passes. Each round inlines one level of calls, and tidies up after it.
const resolveOverloading = [selectMethods, specialise, specialiseLocals, specialise] as const;
const inline = [analyseOccurrences, chooseLoopBreakers, sizeUnfoldings, inlineCalls, reduceBeta] as const;
const substitute = [
  analyseOccurrences,
  dropDeadCode,
  inlineOnce,
  inlineJoins,
  reduceBeta,
  floatLets,
  floatToTop,
] as const;
const resolveCases = [straightenCases, caseOfCase, knownCase, foldConstants, dropIdentityCases, mergeCases] as const;
const round = [
  ...inline,
  dropUnusedDefinitions,
  ...substitute,
  ...resolveCases,
  raiseArity,
  reduceBeta,
  ...substitute,
] as const;
const useStrictness = [
  sinkLets,
  analyseOccurrences,
  chooseLoopBreakers,
  sizeUnfoldings,
  analyseDemand,
  evaluateEarly,
  workerWrapper,
] as const;

export const pipeline: Pipeline = definePipeline([
  ...stage("parse", [blankPreamble, unlit, readPragmas, lex, parse]),
  ...stage("rename", [
    gatherClauses,
    checkArities,
    importPrelude,
    resolveImports,
    expandPuns,
    expandRecordWildcards,
    checkLinearity,
    checkDuplicates,
    collectDefinitions,
    resolveExports,
    applyKindSignatures,
    attachSignatures,
    rename,
    checkOperands,
    resolveFixity,
    unrestrictPatternBindings,
    sortBindings,
    separateLocals,
    checkPatternSynonyms,
    checkTypeSynonyms,
    spellOutSignatures,
    checkResultTypes,
    describeConstructors,
    checkNewtypes,
    checkExistentials,
  ]),
  ...stage("derive", [
    stateInstanceHeads,
    deriveNewtype,
    checkDerivable,
    checkDerivingExtensions,
    deriveEq,
    deriveOrd,
    deriveEnum,
    deriveBounded,
    deriveIx,
    deriveShow,
    deriveRead,
    deriveFunctor,
    deriveFoldable,
    deriveTraversable,
    dropFixities,
  ]),
  ...stage("sugar", [
    removeNegation,
    removeParentheses,
    removeSections,
    removeOperators,
    removeTuples,
    expandNestedUpdates,
    expandFieldAccess,
    expandLabels,
    expandDo,
    expandComprehensions,
    removeIf,
    removeMultiWayIf,
    removeLambdas,
    checkTwoWay,
    generateBuilders,
  ]),
  ...stage("types", [
    checkSuperclasses,
    inferKinds,
    checkKinds,
    checkTypeSizes,
    checkAmbiguity,
    checkBuiltInInstances,
    checkInstances,
    checkDependencies,
    checkTermination,
    checkDeterminacy,
    checkMethods,
    inferDerivedContexts,
    checkFieldTypes,
    checkConstructions,
    checkUpdates,
    computeFixedTyvars,
    inferTypes,
    checkStrictBindings,
    forceUnliftedBindings,
    completeInstances,
    insertDictionaries,
    desugarInstances,
    desugarClasses,
  ]),
  ...stage("warn", [checkCoverage, checkLiterals, checkRanges, checkConversions]),
  ...stage("records", [generateSelectors, orderRecordFields, desugarRecordUpdates, expandPatternSynonyms]),
  ...stage("match", [
    buildMatrices,
    lowerGuards,
    nestBindings,
    splitPatternBindings,
    removeLazyPatterns,
    tidyLiterals,
    tidyPatterns,
    groupEquations,
    matchConstructors,
    matchLiterals,
    matchNPats,
    matchNPlusK,
    matchViews,
    matchBangs,
    shareFailures,
    inlineSingleJumps,
    inlineAliases,
    inlineScrutinees,
    expandLists,
    dropConversions,
    expandSeq,
    evaluateUnliftedArguments,
    lowerLiterals,
  ]),
  ...stage("constructors", [
    unboxStrictFields,
    layOutFields,
    reboxFields,
    makeWrappers,
    saturateConstructors,
    eraseNewtypes,
  ]),
  ...stage("foreign", [
    definePrimitives,
    resolveForeignEntities,
    checkForeignTypes,
    desugarForeignImports,
    desugarForeignExports,
  ]),
  ...stage("optimise", [
    eraseBoxes,
    ...resolveOverloading,
    ...round,
    inlineDictionaries,
    ...resolveOverloading,
    ...round,
    inlineDictionaries,
    selectMethods,
    specialise,
    fuseLists,
    expandLoops,
    ...round,
    sinkLets,
    ...round,
    ...useStrictness,
    ...round,
    ...resolveCases,
    sinkLets,
    shareDictionaries,
    analyseOccurrences,
    dropDeadCode,
    dropUnusedDefinitions,
    chooseLoopBreakers,
    sizeUnfoldings,
  ]),
  ...stage("emit", [
    saturateCalls,
    localiseConstants,
    nameArguments,
    speculate,
    liftLambdas,
    releaseArguments,
    convertClosures,
    loopify,
    bounceTailCalls,
    toJavaScript,
    clearDeadVariables,
  ]),
]);
