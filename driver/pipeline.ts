/** The Haskell compiler: every pass, in order. Each stage's own list is in driver/stages/. */

import { Core } from "../ir/50-core.ts";
import type { Table } from "../ir/haskell/interface.ts";
import { constructorOwners, typeDeclarationTable } from "../ir/haskell/type-tables.ts";
import { stage } from "./kit/define-pipeline.ts";
import { Pipeline } from "./kit/pipeline.ts";
import * as back from "./stages/back.ts";
import * as data from "./stages/data.ts";
import * as match from "./stages/match.ts";
import * as warn from "./stages/warn.ts";

// GAPS: while stages are missing, add yours to this list, in the order front, types, warn, match, data, back.
const parts = [warn, match, data, back];

export const pipeline = Pipeline.of(
  parts.flatMap((part) => Object.entries(part.stages).flatMap(([name, passes]) => stage(name, passes))),
);

export const tables: readonly Table[] = [
  ...new Set<Table>([
    typeDeclarationTable,
    constructorOwners,
    ...parts.flatMap((part): readonly Table[] => part.tables),
  ]),
];

export const firstLanguage = pipeline.languages[0] ?? Core;

/** The stages after these find no faults in a program. */
export function checkingSteps(steps: Pipeline): Pipeline {
  return steps.while((step) => step.stage !== "optimise" && step.stage !== "emit");
}

export function optionalPassNames({ passes }: Pipeline): string[] {
  return passes.filter((step) => step.pass.optional).map((step) => step.name);
}
