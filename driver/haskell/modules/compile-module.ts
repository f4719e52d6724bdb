/** Takes one module through the pipeline, with its own flags and its view of the others. */

import type { AnyNode } from "../../../ir/kit/node.ts";
import { isStackOverflow } from "../../../ir/kit/stack-overflow.ts";
import type { Interfaces } from "../../../ir/shared/interface.ts";
import type { Options } from "../../../ir/shared/options.ts";
import { readFlags } from "../../../ir/shared/read-flags.ts";
import { warningNames } from "../../../ir/shared/warning-flags.ts";
import { type Diagnostic, provide, type Remark } from "../../../passes/kit/context.ts";
import { Flags, Imports } from "../../../passes/shared/services.ts";
import type { Pipeline } from "../../kit/pipeline.ts";
import { PassFailure, type Step, type StepReport } from "../../kit/step.ts";
import { InputError, type Report } from "../../tools/report.ts";
import { optionalPassNames } from "../pipeline-parts.ts";
import { headerOf, type Input } from "./input.ts";

export interface Settings {
  readonly pipeline: Pipeline;
  readonly options: Options;
  /** For the imported modules, where they differ. */
  readonly importOptions?: Options | undefined;
  readonly verify?: boolean | undefined;
  /** From `-i`. */
  readonly searchPath?: readonly string[];
  /** Leaves out more optional passes than the flags do. */
  readonly skips?: (step: Step) => boolean;
  /** Sees every step of every module. */
  readonly observe?: ((report: StepReport) => void) | undefined;
}

export interface ModuleJob {
  readonly steps: Pipeline;
  readonly remarks?: boolean | ((step: Step) => boolean);
  readonly observe?: (report: StepReport) => void;
}

export interface ModuleResult {
  /** Absent if there was an error, or a warning that counts as one. */
  readonly program: AnyNode | undefined;
  readonly reports: readonly Report[];
  readonly remarks: readonly Remark[];
}

/** A pass's failure, with the file that it was working on. */
export class CompilerFault extends Error {
  readonly failure: PassFailure;
  readonly input: Input;

  constructor(failure: PassFailure, input: Input) {
    super(failure.message, { cause: failure });
    this.failure = failure;
    this.input = input;
  }
}

export function compileModule(input: Input, job: ModuleJob, settings: Settings, imports: Interfaces): ModuleResult {
  let options = settings.options;
  let hasOwnFlags = false;
  // OPTIONS_GHC may hold any of GHC's hundreds of flags, so unknown ones pass without complaint.
  const optionsFor = (program: AnyNode): Options => {
    const words = hasOwnFlags ? [] : headerOf(program).options;
    if (words.length > 0) options = readFlags(options, words, optionalPassNames(settings.pipeline)).options;
    hasOwnFlags ||= words.length > 0;
    return options;
  };
  try {
    const { program, diagnostics, remarks } = job.steps.run(input.program, {
      services: (current) => [provide(Flags, optionsFor(current)), provide(Imports, imports)],
      skips: (step, current) => {
        const { optimise, features } = optionsFor(current);
        return !optimise || features[step.pass.name] === false || (settings.skips?.(step) ?? false);
      },
      verify: settings.verify,
      remarks: job.remarks,
      observe: (report) => {
        settings.observe?.(report);
        job.observe?.(report);
      },
    });
    const reports = inSourceOrder(diagnostics).flatMap((diagnostic) => reportOf(diagnostic, options, input));
    return { program: reports.some(({ severity }) => severity === "error") ? undefined : program, reports, remarks };
  } catch (thrown) {
    throw thrown instanceof PassFailure ? explained(thrown, input) : thrown;
  }
}

function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(
    ({ span: a }, { span: b }) => (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0),
  );
}

/** A warning that no flag names comes from a guest pass, and only `-w` silences it. */
function reportOf({ severity, code, message, span }: Diagnostic, options: Options, { file, text }: Input): Report[] {
  const isOn = warningNames.includes(code) ? options.warnings.has(code) : options.warnings.size > 0;
  if (severity === "warning" && !isOn) return [];
  return [{ severity: options.fatalWarnings.has(code) ? "error" : severity, code, message, span, file, text }];
}

function explained(failure: PassFailure, input: Input): Error {
  const { cause, span, step } = failure;
  // The pass was only waiting for an import, and the fault is that module's.
  if (cause instanceof CompilerFault || cause instanceof InputError) return cause;
  if (!isStackOverflow(cause) || step.guest) return new CompilerFault(failure, input);
  const message = `The program is nested too deeply: the pass ${step.name} ran out of stack. Split the definition up.`;
  return new InputError({ code: "too-deep", file: input.file, text: input.text, span, message });
}
