/** Nested patterns and guards become flat cases and join points. */
import { buildMatrices } from "./build-matrices.ts";
import { dropConversions } from "./drop-conversions.ts";
import { evaluateUnliftedArguments } from "./evaluate-unlifted-arguments.ts";
import { expandLists } from "./expand-lists.ts";
import { expandSeq } from "./expand-seq.ts";
import { groupEquations } from "./group-equations.ts";
import { inlineAliases } from "./inline-aliases.ts";
import { inlineScrutinees } from "./inline-scrutinees.ts";
import { inlineSingleJumps } from "./inline-single-jumps.ts";
import { lowerGuards } from "./lower-guards.ts";
import { lowerLiterals } from "./lower-literals.ts";
import { matchBangs } from "./match-bangs.ts";
import { matchConstructors } from "./match-constructors.ts";
import { matchLiterals } from "./match-literals.ts";
import { matchNPlusK } from "./match-n-plus-k.ts";
import { matchNPats } from "./match-npats.ts";
import { matchViews } from "./match-views.ts";
import { nestBindings } from "./nest-bindings.ts";
import { removeLazyPatterns } from "./remove-lazy-patterns.ts";
import { shareFailures } from "./share-failures.ts";
import { splitPatternBindings } from "./split-pattern-bindings.ts";
import { tidyLiterals } from "./tidy-literals.ts";
import { tidyPatterns } from "./tidy-patterns.ts";

export const matchPasses = [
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
] as const;
