/** The Haskell compiler, stage by stage. Each stage lists its own passes in order. */

import { constructorsPasses } from "../../passes/constructors/index.ts";
import { derivePasses } from "../../passes/derive/index.ts";
import { emitPasses } from "../../passes/emit/index.ts";
import { foreignPasses } from "../../passes/foreign/index.ts";
import { matchPasses } from "../../passes/match/index.ts";
import { optimisePasses } from "../../passes/optimise/index.ts";
import { parsePasses } from "../../passes/parse/index.ts";
import { recordsPasses } from "../../passes/records/index.ts";
import { renamePasses } from "../../passes/rename/index.ts";
import { sugarPasses } from "../../passes/sugar/index.ts";
import { typesPasses } from "../../passes/types/index.ts";
import { warnPasses } from "../../passes/warn/index.ts";
import { definePipeline, stage } from "../kit/define-pipeline.ts";
import type { Pipeline } from "../kit/pipeline.ts";

export const pipeline: Pipeline = definePipeline([
  ...stage("parse", parsePasses),
  ...stage("rename", renamePasses),
  ...stage("derive", derivePasses),
  ...stage("sugar", sugarPasses),
  ...stage("types", typesPasses),
  ...stage("warn", warnPasses),
  ...stage("records", recordsPasses),
  ...stage("match", matchPasses),
  ...stage("constructors", constructorsPasses),
  ...stage("foreign", foreignPasses),
  ...stage("optimise", optimisePasses),
  ...stage("emit", emitPasses),
]);
