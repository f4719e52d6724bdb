/** The one way in which the tools have a compiler compile. */
import { interpreterOf } from "../../ir/kit/interpreter.ts";
import type { Language } from "../../ir/kit/language.ts";
import type { Dump } from "../../ir/kit/text/dump.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import { type StepReport, UsageError } from "../kit/step.ts";
import { compileFile } from "./compile-file.ts";
import type { Compiler, Product } from "./compiler.ts";
import { complaintsAbout, GivenFlags, recordedFlags, recordFlags } from "./flags.ts";
import { calling, HookFault } from "./hook-fault.ts";
import type { Compiled, Input, Job, Work } from "./job.ts";
import { InputError } from "./report.ts";
import type { Settings } from "./settings.ts";

export interface Result extends Compiled {
  /** Absent if there was an error. It is fit to build and execute if the steps went to the pipeline's end. */
  readonly product: Product | undefined;
  /** The program in the last language on its way that has an interpreter, unless the compiler executes its programs. */
  readonly interpretable: Dump | undefined;
}

export function compile(settings: Settings, work: Work): Result {
  const { compiler, pipeline, oversight, choices } = settings;
  const { input } = work;
  const flags = compiler.compile ? settings.flags : resumedFlags(settings, input);
  const isInterpreted = (language: Language): boolean => !compiler.execute && interpreterOf(language) !== undefined;
  let interpretable: Dump | undefined = isInterpreted(input.language) ? input : undefined;
  const observe = (report: StepReport): void => {
    const { step, after } = report;
    if (after && isInterpreted(step.pass.to))
      interpretable = { language: step.pass.to, after: step.name, program: after };
    work.observe?.(report);
  };
  const job = { ...work, observe, pipeline, flags, skipped: choices.skip ?? [], oversight };
  const compiled = compiler.compile ? compiler.compile(job) : compileAlone(compiler, job);
  if (!Array.isArray(compiled?.reports) || !Array.isArray(compiled.remarks)) {
    throw new HookFault(`The function compile of ${compiler.name} must give { program, reports, remarks, linkage }.`);
  }
  const { program, linkage } = compiled;
  return { ...compiled, interpretable, product: program && { program, file: input.file, flags, linkage } };
}

function compileAlone(compiler: Compiler, job: Job): Compiled {
  const { flags, oversight } = job;
  const services = calling(compiler, "services", () => compiler.services?.(flags));
  const outcome = compileFile(job, oversight, { services, skips: () => !flags.optimises });
  return { ...outcome, linkage: undefined, recordedFlags: recordFlags(flags.words) };
}

/** A dump goes on under the flags that it was made with, unless the user now says otherwise. */
function resumedFlags({ compiler, pipeline, flags }: Settings, input: Input): GivenFlags {
  const recorded = recordedFlags(input.flags);
  const [complaint] = complaintsAbout(compiler, recorded, pipeline);
  if (complaint) throw cannotResume(input.file, complaint);
  return new GivenFlags([...recorded, ...flags.words], flags.folder);
}

/** The steps that the input, which was read from `file`, has yet to go through. */
export function remainingSteps({ pipeline }: Settings, input: Input, file: string = input.file): Pipeline {
  try {
    return pipeline.resuming(input);
  } catch (thrown) {
    throw thrown instanceof UsageError ? cannotResume(file, thrown.message) : thrown;
  }
}

function cannotResume(file: string, reason: string): InputError {
  return new InputError({ code: "invalid-dump", file, message: `This dump cannot be resumed. ${reason}` });
}

/** As far as the last step that can find a fault in a program. */
export function checkingSteps(compiler: Compiler, steps: Pipeline): Pipeline {
  const last = steps.steps.findLast((step) => compiler.checks?.(step) ?? true);
  return last ? steps.until(last.name) : steps.while(() => false);
}
