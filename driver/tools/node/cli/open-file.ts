/** What the commands that compile a file share: reading it under the common flags, and showing what is reported. */
import type { Command } from "commander";
import type { Interfaces } from "../../../../ir/shared/interface.ts";
import { Compilation } from "../../../haskell/modules/compilation.ts";
import type { ModuleJob, ModuleResult, Settings } from "../../../haskell/modules/compile-module.ts";
import { type Input, readInput } from "../../../haskell/modules/input.ts";
import { flagsToRecord, importOptionsFor } from "../../../haskell/recorded-flags.ts";
import type { Pipeline } from "../../../kit/pipeline.ts";
import { type StepReport, UsageError } from "../../../kit/step.ts";
import { blamingEdits } from "../../edited-dumps.ts";
import { InputError, showReport } from "../../report.ts";
import { Timings } from "../../timings.ts";
import { writeOutputs } from "../files/write.ts";
import type { Invocation } from "./command.ts";
import { raiseOptimisingTierIfDue } from "./optimising-tier.ts";
import { type CommonOptions, guestFiles, settingsFrom } from "./settings.ts";

export interface OpenFile {
  readonly settings: Settings;
  readonly input: Input;
  /** The steps that the input has yet to go through. */
  readonly remaining: Pipeline;
  /** For the header of a dump that is made from the input. */
  readonly flags: string;
  /** Prints the diagnostics, unless `quietly`. They are in `reports` either way. */
  compile(job: ModuleJob, quietly?: boolean): ModuleResult & { readonly imports: Interfaces };
  /** The remaining steps, up to and including the named one. */
  until(step: string): Pipeline;
  /** Refuses to write over any file that was read. */
  write(outputs: ReadonlyMap<string, string>): void;
}

export async function openFile(
  file: string,
  command: Command,
  { terminal, ghcFlags }: Invocation,
  overrides: Partial<Settings> = {},
): Promise<OpenFile> {
  const common = command.opts<CommonOptions>();
  const timings = common.timings ? new Timings() : undefined;
  const observe = (report: StepReport): void => {
    timings?.observe(report);
    raiseOptimisingTierIfDue();
  };
  const settings = { ...(await settingsFrom(common, ghcFlags)), observe, ...overrides };
  const input = readInput(file, settings.pipeline);
  const remaining = stepsAfter(input, file, settings.pipeline);
  const compilation = new Compilation({ ...settings, importOptions: importOptionsFor(input, settings) });
  return {
    settings,
    input,
    remaining,
    flags: input.flags ?? flagsToRecord(ghcFlags, common),
    compile(job, quietly) {
      const result = blamingEdits(file, input, () => compilation.compileMain(input, job));
      if (!quietly) terminal.err(compilation.reports.map(showReport).join(""));
      if (timings) terminal.err(timings.toString());
      return { ...result, reports: compilation.reports };
    },
    until(name) {
      const wanted = settings.pipeline.step(name);
      const step = remaining.steps.find((each) => each === wanted || each.pass.name === name);
      if (step) return remaining.until(step.name);
      throw new UsageError(`${file} is already past ${name}.`);
    },
    write: (outputs) => writeOutputs(outputs, [file, ...guestFiles(common), ...compilation.files.values()]),
  };
}

function stepsAfter(input: Input, file: string, pipeline: Pipeline): Pipeline {
  try {
    return pipeline.resuming(input);
  } catch (thrown) {
    if (!(thrown instanceof UsageError)) throw thrown;
    throw new InputError({ code: "invalid-dump", file, message: `This dump cannot be resumed. ${thrown.message}` });
  }
}
