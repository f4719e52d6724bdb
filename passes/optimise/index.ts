/** Inlining, specialisation, fusion and strictness, all on Core. */

import { analyseCalls } from "./analyse-calls.ts";
import { analyseDemand } from "./analyse-demand.ts";
import { analyseOccurrences } from "./analyse-occurrences.ts";
import { caseOfCase } from "./case-of-case.ts";
import { chooseLoopBreakers } from "./choose-loop-breakers.ts";
import { dropDeadCode } from "./drop-dead-code.ts";
import { dropIdentityCases } from "./drop-identity-cases.ts";
import { dropUnusedDefinitions } from "./drop-unused-definitions.ts";
import { eraseBoxes } from "./erase-boxes.ts";
import { evaluateEarly } from "./evaluate-early.ts";
import { expandArguments } from "./expand-arguments.ts";
import { expandLoops } from "./expand-loops.ts";
import { findEntry } from "./find-entry.ts";
import { floatLets } from "./float-lets.ts";
import { floatToTop } from "./float-to-top.ts";
import { foldConstants } from "./fold-constants.ts";
import { fuseLists } from "./fuse-lists.ts";
import { inlineCalls } from "./inline-calls.ts";
import { inlineDictionaries } from "./inline-dictionaries.ts";
import { inlineJoins } from "./inline-joins.ts";
import { inlineOnce } from "./inline-once.ts";
import { knownCase } from "./known-case.ts";
import { mergeCases } from "./merge-cases.ts";
import { raiseArity } from "./raise-arity.ts";
import { reduceBeta } from "./reduce-beta.ts";
import { selectMethods } from "./select-methods.ts";
import { shareDictionaries } from "./share-dictionaries.ts";
import { sinkLets } from "./sink-lets.ts";
import { sizeUnfoldings } from "./size-unfoldings.ts";
import { specialise } from "./specialise.ts";
import { specialiseArity } from "./specialise-arity.ts";
import { specialiseLocals } from "./specialise-locals.ts";
import { straightenCases } from "./straighten-cases.ts";
import { workerWrapper } from "./worker-wrapper.ts";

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
  analyseCalls,
  expandArguments,
  specialiseArity,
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

export const optimisePasses = [
  eraseBoxes,
  findEntry,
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
] as const;
