/** What the commands that compile a file share: reading it under the common options, and showing what is reported. */
import type { Command } from "commander";
import type { Pipeline } from "../../../kit/pipeline.ts";
import { type StepReport, UsageError } from "../../../kit/step.ts";
import { compile, type Result, remainingSteps } from "../../compile.ts";
import type { Content } from "../../compiler.ts";
import { blamingEdits } from "../../edited-dumps.ts";
import { dumpInput, dumpSyntaxIn, isSourceName, sourceInput } from "../../input.ts";
import type { Input, Oversight, Work } from "../../job.ts";
import { showReport } from "../../report.ts";
import { overseen, type Settings } from "../../settings.ts";
import { Timings } from "../../timings.ts";
import { isFile, LARGEST_DUMP_MB, readText } from "../files/read.ts";
import { writeOutputs } from "../files/write.ts";
import type { Project } from "../project.ts";
import type { Invocation } from "./command.ts";
import { type CommonOptions, settingsFrom } from "./common-options.ts";
import { raiseOptimisingTierIfDue } from "./optimising-tier.ts";

export interface OpenFile {
  readonly settings: Settings;
  readonly input: Input;
  /** The steps that the input has yet to go through. */
  readonly remaining: Pipeline;
  /** Prints the diagnostics, unless `quietly`. They are in `reports` either way. */
  compile(work: Omit<Work, "input">, quietly?: boolean): Result;
  /** Does more with the compiled program. If the input is an edited dump, a failure is put down to that. */
  finish<T>(work: () => T): T;
  /** The remaining steps, up to and including the named one. */
  until(step: string): Pipeline;
  /** Refuses to write over a source file, or any file that was read. */
  write(outputs: ReadonlyMap<string, Content>): void;
}

export async function openFile(
  file: string,
  command: Command,
  { terminal, project, flags }: Invocation,
  oversight: Oversight = {},
): Promise<OpenFile> {
  refuseOthersSource(project, file);
  const common = command.opts<CommonOptions>();
  const timings = common.timings ? new Timings() : undefined;
  const observe = (report: StepReport): void => {
    timings?.observe(report);
    raiseOptimisingTierIfDue();
  };
  const settings = overseen(await settingsFrom(project, common, flags), { ...oversight, observe });
  const input = readInput(settings, file);
  const remaining = remainingSteps(settings, input, file);
  const filesRead = [file, input.file, ...project.code.files];
  return {
    settings,
    input,
    remaining,
    compile(work, quietly) {
      const result = blamingEdits(file, input, () => compile(settings, { ...work, input }));
      filesRead.push(...(result.files ?? []));
      if (!quietly) terminal.err(result.reports.map(showReport).join(""));
      terminal.err(showUnchecked(result));
      if (timings) terminal.err(timings.toString());
      return result;
    },
    finish: (work) => blamingEdits(file, input, work),
    until(name) {
      const wanted = settings.pipeline.step(name);
      const step = remaining.steps.find((each) => each === wanted || each.pass.name === name);
      if (step) return remaining.until(step.name);
      throw new UsageError(`${file} is already past ${name}.`);
    },
    write(outputs) {
      const source = [...outputs.keys()].find((output) => isSourceName(project.compiler, output) && isFile(output));
      if (source) throw new UsageError(`Writing ${source} would overwrite a source file.`);
      writeOutputs(outputs, filesRead);
    },
  };
}

function showUnchecked({ unchecked = [] }: Result): string {
  const byReason = new Map<string, string[]>();
  for (const { step, reason } of unchecked) byReason.set(reason, [...(byReason.get(reason) ?? []), step]);
  return [...byReason].map(([reason, steps]) => `--compare could not check ${steps.join(", ")}: ${reason}.\n`).join("");
}

/** A config file in some parent folder is easily forgotten. */
export function refuseOthersSource({ compiler, builtIn, config }: Project, file: string): void {
  if (!compiler.extensions || isSourceName(compiler, file) || !isSourceName(builtIn.compiler, file)) return;
  const advice = `For ${file}, use --compiler ${builtIn.compiler.name}.`;
  throw new UsageError(`The compiler here is ${compiler.name}, from ${config}. ${advice}`);
}

function readInput(settings: Settings, file: string): Input {
  if (isSourceName(settings.compiler, file)) return sourceInput(settings, file, readText(file).text);
  const { text } = readText(file, LARGEST_DUMP_MB);
  const syntax = dumpSyntaxIn(settings.compiler, file, text);
  if (syntax) return dumpInput(settings, { file, text, syntax }, textIfReadable);
  // A source has a lower limit of size. A pipe has no size, and cannot be read again.
  return sourceInput(settings, file, isFile(file) ? readText(file).text : text);
}

function textIfReadable(file: string): string | undefined {
  try {
    return readText(file).text;
  } catch {
    return undefined;
  }
}
