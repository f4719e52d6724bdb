import { patternSynonymTable } from "../../ir/haskell/synonym-table.ts";
import { buildMatrices } from "../../passes/match/build-matrices.ts";
import { dropConversions } from "../../passes/match/drop-conversions.ts";
import { evaluateUnliftedArguments } from "../../passes/match/evaluate-unlifted-arguments.ts";
import { expandLists } from "../../passes/match/expand-lists.ts";
import { expandSeq } from "../../passes/match/expand-seq.ts";
import { groupEquations } from "../../passes/match/group-equations.ts";
import { inlineAliases } from "../../passes/match/inline-aliases.ts";
import { inlineScrutinees } from "../../passes/match/inline-scrutinees.ts";
import { inlineSingleJumps } from "../../passes/match/inline-single-jumps.ts";
import { lowerGuards } from "../../passes/match/lower-guards.ts";
import { lowerLiterals } from "../../passes/match/lower-literals.ts";
import { matchBangs } from "../../passes/match/match-bangs.ts";
import { matchConstructors } from "../../passes/match/match-constructors.ts";
import { matchLiterals } from "../../passes/match/match-literals.ts";
import { matchNPlusK } from "../../passes/match/match-n-plus-k.ts";
import { matchNPats } from "../../passes/match/match-npats.ts";
import { matchViews } from "../../passes/match/match-views.ts";
import { nestBindings } from "../../passes/match/nest-bindings.ts";
import { removeLazyPatterns } from "../../passes/match/remove-lazy-patterns.ts";
import { shareFailures } from "../../passes/match/share-failures.ts";
import { splitPatternBindings } from "../../passes/match/split-pattern-bindings.ts";
import { tidyLiterals } from "../../passes/match/tidy-literals.ts";
import { tidyPatterns } from "../../passes/match/tidy-patterns.ts";
import { desugarRecordUpdates } from "../../passes/records/desugar-record-updates.ts";
import { expandPatternSynonyms } from "../../passes/records/expand-pattern-synonyms.ts";
import { generateSelectors } from "../../passes/records/generate-selectors.ts";
import { orderRecordFields } from "../../passes/records/order-record-fields.ts";

export const stages = {
  records: [generateSelectors, orderRecordFields, desugarRecordUpdates, expandPatternSynonyms],
  match: [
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
  ],
} as const;

export const tables = [patternSynonymTable] as const;
