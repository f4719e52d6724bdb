/** Takes one module through the pipeline, with its own flags and its view of the others. */
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { Interfaces } from "../../../ir/shared/interface.ts";
import type { Options } from "../../../ir/shared/options.ts";
import { readFlags } from "../../../ir/shared/read-flags.ts";
import { warningNames } from "../../../ir/shared/warning-flags.ts";
import { provide } from "../../../passes/kit/context.ts";
import { Flags, Imports } from "../../../passes/shared/services.ts";
import type { Pipeline } from "../../kit/pipeline.ts";
import { compileFile } from "../../tools/compile-file.ts";
import type { Input, Outcome, Oversight, Work } from "../../tools/job.ts";
import type { Report } from "../../tools/report.ts";
import { optionalPassNames } from "../pipeline-parts.ts";
import { headerOf } from "./input.ts";

export interface Settings extends Oversight {
  readonly pipeline: Pipeline;
  readonly options: Options;
  /** For the imported modules, where they differ. */
  readonly importOptions?: Options | undefined;
  /** From `-i`. */
  readonly searchPath?: readonly string[];
}

export type ModuleJob = Omit<Work, "input">;

/** There is no program if a warning counts as an error. */
export function compileModule(input: Input, job: ModuleJob, settings: Settings, imports: Interfaces): Outcome {
  let options = settings.options;
  let hasOwnFlags = false;
  // OPTIONS_GHC may hold any of GHC's hundreds of flags, so unknown ones pass without complaint.
  const optionsFor = (program: AnyNode): Options => {
    const words = hasOwnFlags ? [] : headerOf(program).options;
    if (words.length > 0) options = readFlags(options, words, optionalPassNames(settings.pipeline)).options;
    hasOwnFlags ||= words.length > 0;
    return options;
  };
  const outcome = compileFile({ ...job, input }, settings, {
    services: (current) => [provide(Flags, optionsFor(current)), provide(Imports, imports)],
    skips: (step, current) => {
      const { optimise, features } = optionsFor(current);
      return !optimise || features[step.pass.name] === false;
    },
  });
  const reports = outcome.reports.flatMap((report) => underFlags(report, options));
  const isRefused = reports.some(({ severity }) => severity === "error");
  return { ...outcome, program: isRefused ? undefined : outcome.program, reports };
}

/** A warning that no flag names comes from a guest pass, and only `-w` silences it. */
function underFlags(report: Report, { warnings, fatalWarnings }: Options): Report[] {
  const { severity, code } = report;
  const isOn = warningNames.includes(code) ? warnings.has(code) : warnings.size > 0;
  if (severity === "warning" && !isOn) return [];
  return [fatalWarnings.has(code) ? { ...report, severity: "error" } : report];
}
