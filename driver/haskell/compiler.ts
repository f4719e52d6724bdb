/** The Haskell compiler, as the tools see it. */

import { join } from "node:path";
import type { AnyNode } from "../../ir/kit/node.ts";
import { displayName, unqualified } from "../../ir/shared/names.ts";
import { Typed } from "../../ir/types/typed.ts";
import type { StepReport } from "../kit/step.ts";
import { programOf } from "../kit/untyped.ts";
import { type Compiler, defineCompiler } from "../tools/compiler.ts";
import type { Compiled, Job } from "../tools/job.ts";
import { packageRoot } from "../tools/node/files/package-paths.ts";
import { figures } from "./figures.ts";
import { flags, optionsFrom, searchPathFrom } from "./flags.ts";
import { judging } from "./judging/index.ts";
import { buildModule, executeModule, type Linkage, launchInThread } from "./link/executable.ts";
import { Compilation } from "./modules/compilation.ts";
import { headerOf, sourceInput } from "./modules/input.ts";
import { hasMainThatIsNoAction } from "./modules/main-type.ts";
import { mismatchWithImports, withCurrentCalls } from "./modules/outdated-dumps.ts";
import { pipeline } from "./pipeline.ts";
import { flagsToRecord, importOptionsFor } from "./recorded-flags.ts";
import { syntax } from "./syntax-colours.ts";

export const haskell: Compiler = defineCompiler({
  name: "haskell",
  pipeline,
  read: (text, file) => sourceInput(file, text).program,

  extensions: [".hs", ".lhs"],
  flags,
  compile: compileModules,
  checks: ({ stage, pass }) => stage !== "optimise" && stage !== "emit" && !pass.optional,
  // The passes that search have limits of their own, and one that waits for an import may rightly take any time.
  timeLimit: Number.POSITIVE_INFINITY,

  build: buildModule,
  execute: executeModule,
  launch: launchInThread,
  isWholeProgram: (text, kind) => (kind === "sexp" ? /\.main\b(?!')/ : /^(> )?main\b(?!')/m).test(text),
  isSlowToInterpret: true,

  generator: async (focus) => (await import("./generator/index.ts")).haskellPrograms({ focus }),
  judging,
  labs: {
    folder: join(packageRoot, "labs"),
    properties: async () => (await import("./labs/properties/index.ts")).properties,
  },

  figures,
  syntax,
  roundsStartAt: "size-unfoldings",
  // What passes make of a definition `f` has a name such as `$wf`.
  names: {
    short: unqualified,
    written: displayName,
    origin: (name) => displayName(name).replace(/^(\$[A-Za-z])+/, ""),
  },
  sourceOf: (program) => headerOf(program).file,
});

function compileModules(job: Job): Compiled<Linkage> {
  const { input, pipeline, oversight } = job;
  const options = optionsFrom(job.flags.words, pipeline);
  const importOptions = importOptionsFor(job, options);
  const searchPath = searchPathFrom(job.flags);
  const compilation = new Compilation({ ...oversight, pipeline, options, importOptions, searchPath });
  let typed: AnyNode | undefined;
  const observe = (report: StepReport): void => {
    if (report.step.pass.to.grammar.name === Typed.grammar.name) typed = report.after;
    job.observe?.(report);
  };
  const { imports, ...outcome } = compilation.compileMain(input, { ...job, observe });
  const mayBeMalformed = input.syntax !== undefined || pipeline.steps.some((step) => step.guest);
  const mainIsNoAction = outcome.program && typed && hasMainThatIsNoAction(programOf(Typed, typed), imports);
  const isOptimisedDump =
    input.syntax !== undefined && job.steps.steps.every(({ stage }) => stage === "optimise" || stage === "emit");
  const mismatch = isOptimisedDump ? () => mismatchWithImports(withCurrentCalls(input, imports), imports) : undefined;
  return {
    ...outcome,
    reports: compilation.reports,
    linkage: { imports, mayBeMalformed, mainIsNoAction, mismatch },
    files: [...compilation.files.values()],
    recordedFlags: flagsToRecord(job),
  };
}
