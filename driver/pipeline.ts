/** The Haskell compiler: every pass, in order. The stages' own lists are in driver/stages/. */
import type { Table } from "../ir/haskell/interface.ts";
import { constructorOwners, typeDeclarationTable } from "../ir/haskell/type-tables.ts";
import { definePipeline, stage } from "./kit/define-pipeline.ts";
import type { Pipeline } from "./kit/pipeline.ts";
import * as back from "./stages/back.ts";
import * as data from "./stages/data.ts";
import * as front from "./stages/front.ts";
import * as match from "./stages/match.ts";
import * as types from "./stages/types.ts";
import * as warn from "./stages/warn.ts";

export const pipeline: Pipeline = definePipeline([
  ...stage("parse", front.stages.parse),
  ...stage("rename", front.stages.rename),
  ...stage("derive", front.stages.derive),
  ...stage("sugar", front.stages.sugar),
  ...stage("types", types.stages.types),
  ...stage("warn", warn.stages.warn),
  ...stage("records", match.stages.records),
  ...stage("match", match.stages.match),
  ...stage("constructors", data.stages.constructors),
  ...stage("foreign", data.stages.foreign),
  ...stage("optimise", [...data.stages.optimise, ...back.stages.optimise]),
  ...stage("emit", back.stages.emit),
]);

/** What a module's interface consists of. */
export const tables: readonly Table[] = [
  ...front.tables,
  ...types.tables,
  ...warn.tables,
  ...match.tables,
  ...data.tables,
  typeDeclarationTable,
  constructorOwners,
  ...back.tables,
];

/** The stages after these find no faults in a program. */
export function checkingSteps(steps: Pipeline): Pipeline {
  return steps.while((step) => step.stage !== "optimise" && step.stage !== "emit");
}

export function optionalPassNames({ passes }: Pipeline): string[] {
  return passes.filter((step) => step.pass.optional).map((step) => step.name);
}
