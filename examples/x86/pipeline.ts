import { definePipeline, stage } from "lamina-nanopass";
import { assignHomes } from "./passes/allocate/assign-homes.ts";
import { buildInterference } from "./passes/allocate/build-interference.ts";
import { colourGraph } from "./passes/allocate/colour-graph.ts";
import { dropDeadWrites } from "./passes/allocate/drop-dead-writes.ts";
import { dropSelfMoves } from "./passes/allocate/drop-self-moves.ts";
import { forgetLiveness } from "./passes/allocate/forget-liveness.ts";
import { uncoverLive } from "./passes/allocate/uncover-live.ts";
import { dropUnreachableBlocks } from "./passes/blocks/drop-unreachable-blocks.ts";
import { explicateControl } from "./passes/blocks/explicate-control.ts";
import { foldBranches } from "./passes/blocks/fold-branches.ts";
import { propagateCopies } from "./passes/blocks/propagate-copies.ts";
import { threadJumps } from "./passes/blocks/thread-jumps.ts";
import { checkLoops } from "./passes/check/check-loops.ts";
import { checkMain } from "./passes/check/check-main.ts";
import { checkNames } from "./passes/check/check-names.ts";
import { checkReturns } from "./passes/check/check-returns.ts";
import { checkTypes } from "./passes/check/check-types.ts";
import { uniquify } from "./passes/check/uniquify.ts";
import { dropNeedlessJumps } from "./passes/emit/drop-needless-jumps.ts";
import { dropUnusedLabels } from "./passes/emit/drop-unused-labels.ts";
import { layOutFrames } from "./passes/emit/lay-out-frames.ts";
import { linearise } from "./passes/emit/linearise.ts";
import { loadWideConstants } from "./passes/emit/load-wide-constants.ts";
import { patchInstructions } from "./passes/emit/patch-instructions.ts";
import { dropDeadBranches } from "./passes/flatten/drop-dead-branches.ts";
import { foldConstants } from "./passes/flatten/fold-constants.ts";
import { guardDivisions } from "./passes/flatten/guard-divisions.ts";
import { nameOperands } from "./passes/flatten/name-operands.ts";
import { separateTests } from "./passes/flatten/separate-tests.ts";
import { lex } from "./passes/parse/lex.ts";
import { parse } from "./passes/parse/parse.ts";
import { exposeCallingConvention } from "./passes/select/expose-calling-convention.ts";
import { selectInstructions } from "./passes/select/select-instructions.ts";
import { callRuntime } from "./passes/simplify/call-runtime.ts";
import { eraseTypes } from "./passes/simplify/erase-types.ts";
import { removeFor } from "./passes/simplify/remove-for.ts";
import { removeLogic } from "./passes/simplify/remove-logic.ts";
import { removeVoid } from "./passes/simplify/remove-void.ts";

export const pipeline = definePipeline([
  ...stage("parse", [lex, parse]),
  ...stage("check", [checkNames, checkMain, checkLoops, checkReturns, uniquify, checkTypes]),
  ...stage("simplify", [removeFor, removeLogic, callRuntime, eraseTypes, removeVoid]),
  ...stage("flatten", [separateTests, foldConstants, dropDeadBranches, nameOperands, guardDivisions]),
  ...stage("blocks", [explicateControl, propagateCopies, foldBranches, threadJumps, dropUnreachableBlocks]),
  ...stage("select", [selectInstructions, exposeCallingConvention]),
  ...stage("allocate", [
    uncoverLive,
    dropDeadWrites,
    buildInterference,
    forgetLiveness,
    colourGraph,
    assignHomes,
    dropSelfMoves,
  ]),
  ...stage("emit", [
    linearise,
    dropNeedlessJumps,
    dropUnusedLabels,
    layOutFrames,
    loadWideConstants,
    patchInstructions,
  ]),
]);
