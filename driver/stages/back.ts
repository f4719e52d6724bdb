import { walkTable } from "../../ir/52-flat.ts";
import { summaryTable, unfoldingTable } from "../../ir/core/summaries.ts";
import { codeTable, countingCodeTable, exportTable } from "../../ir/javascript/code-tables.ts";
import { bounceTailCalls } from "../../passes/emit/bounce-tail-calls.ts";
import { clearDeadVariables } from "../../passes/emit/clear-dead-variables.ts";
import { convertClosures } from "../../passes/emit/convert-closures.ts";
import { liftLambdas } from "../../passes/emit/lift-lambdas.ts";
import { localiseConstants } from "../../passes/emit/localise-constants.ts";
import { loopify } from "../../passes/emit/loopify.ts";
import { nameArguments } from "../../passes/emit/name-arguments.ts";
import { releaseArguments } from "../../passes/emit/release-arguments.ts";
import { saturateCalls } from "../../passes/emit/saturate-calls.ts";
import { speculate } from "../../passes/emit/speculate.ts";
import { toJavaScript } from "../../passes/emit/to-javascript.ts";
import { analyseDemand } from "../../passes/optimise/analyse-demand.ts";
import { analyseOccurrences } from "../../passes/optimise/analyse-occurrences.ts";
import { caseOfCase } from "../../passes/optimise/case-of-case.ts";
import { dropDeadCode } from "../../passes/optimise/drop-dead-code.ts";
import { evaluateEarly } from "../../passes/optimise/evaluate-early.ts";
import { expandLoops } from "../../passes/optimise/expand-loops.ts";
import { floatLets } from "../../passes/optimise/float-lets.ts";
import { foldConstants } from "../../passes/optimise/fold-constants.ts";
import { fuseLists } from "../../passes/optimise/fuse-lists.ts";
import { inlineCalls } from "../../passes/optimise/inline-calls.ts";
import { inlineOnce } from "../../passes/optimise/inline-once.ts";
import { knownCase } from "../../passes/optimise/known-case.ts";
import { mergeCases } from "../../passes/optimise/merge-cases.ts";
import { raiseArity } from "../../passes/optimise/raise-arity.ts";
import { reduceBeta } from "../../passes/optimise/reduce-beta.ts";
import { selectMethods } from "../../passes/optimise/select-methods.ts";
import { sinkLets } from "../../passes/optimise/sink-lets.ts";
import { sizeUnfoldings } from "../../passes/optimise/size-unfoldings.ts";
import { specialise } from "../../passes/optimise/specialise.ts";
import { specialiseLocals } from "../../passes/optimise/specialise-locals.ts";
import { straightenCases } from "../../passes/optimise/straighten-cases.ts";
import { workerWrapper } from "../../passes/optimise/worker-wrapper.ts";

const resolveOverloading = [selectMethods, specialise, specialiseLocals, specialise] as const;
const inline = [analyseOccurrences, sizeUnfoldings, inlineCalls, reduceBeta] as const;
const substitute = [analyseOccurrences, dropDeadCode, inlineOnce, reduceBeta, floatLets] as const;
const resolveCases = [straightenCases, caseOfCase, knownCase, foldConstants, mergeCases] as const;
const round = [...inline, ...substitute, ...resolveCases, raiseArity, reduceBeta, ...substitute] as const;
const useStrictness = [
  sinkLets,
  analyseOccurrences,
  sizeUnfoldings,
  analyseDemand,
  evaluateEarly,
  workerWrapper,
] as const;

export const stages = {
  optimise: [
    ...resolveOverloading,
    ...round,
    ...resolveOverloading,
    ...round,
    fuseLists,
    expandLoops,
    ...round,
    sinkLets,
    ...round,
    ...useStrictness,
    ...round,
    ...resolveCases,
    sinkLets,
    analyseOccurrences,
    dropDeadCode,
    sizeUnfoldings,
  ],
  emit: [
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
  ],
} as const;

export const tables = [summaryTable, unfoldingTable, walkTable, codeTable, countingCodeTable, exportTable] as const;
