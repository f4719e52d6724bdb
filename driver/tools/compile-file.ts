/** Takes one file through some steps, and ties what the passes say, and what goes wrong in them, to that file. */
import { isStackOverflow } from "../../ir/kit/stack-overflow.ts";
import type { Diagnostic } from "../../passes/kit/context.ts";
import type { PipelineOptions } from "../kit/run-steps.ts";
import { PassFailure } from "../kit/step.ts";
import type { Input, Outcome, Oversight, Work } from "./job.ts";
import { InputError, type Report } from "./report.ts";
import { within } from "./time-limit.ts";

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

export function compileFile(
  work: Work,
  oversight: Oversight,
  own: Pick<PipelineOptions, "services" | "skips"> = {},
): Outcome {
  const { input, steps } = work;
  const { verify, compare, compareAt, fuel, allowsRepeatedWork, limit } = oversight;
  const size = input.size ?? input.text?.length ?? 0;
  try {
    const { program, diagnostics, remarks, unchecked } = steps.run(input.program, {
      verify,
      compare,
      compareAt,
      fuel,
      allowsRepeatedWork,
      input: oversight.stdin && (() => new TextDecoder().decode(oversight.stdin?.())),
      services: own.services,
      remarks: work.remarks,
      skips: (step, current) => Boolean(own.skips?.(step, current) || oversight.skips?.(step)),
      guard: limit && ((step, part) => within(limit, limit.secondsFor(step, size), part)),
      observe: (report) => {
        oversight.observe?.(report);
        work.observe?.(report);
      },
    });
    const reports = inSourceOrder(diagnostics).map((each) => reportOf(each, input));
    const services: Outcome["services"] = (current) =>
      typeof own.services === "function" ? own.services(current) : own.services;
    return { program, reports, remarks, unchecked, services };
  } catch (thrown) {
    throw thrown instanceof PassFailure ? explained(thrown, input) : thrown;
  }
}

function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(
    ({ span: a }, { span: b }) => (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0),
  );
}

function reportOf({ severity, code, message, span }: Diagnostic, { file, text }: Input): Report {
  return { severity, code, message, span, file, text };
}

function explained(failure: PassFailure, input: Input): Error {
  const { cause, span, step } = failure;
  // The pass was only waiting for another file, and the fault is that file's.
  if (cause instanceof CompilerFault || cause instanceof InputError) return cause;
  // With a change of meaning, it was the pass's output that filled an interpreter's stack.
  if (!isStackOverflow(cause) || step.guest || failure.change) return new CompilerFault(failure, input);
  const message = `The program is nested too deeply: the pass ${step.name} ran out of stack. Split the definition up.\nIf it is not deep, that pass recurses without end.`;
  return new InputError({ code: "too-deep", file: input.file, text: input.text, span, message });
}
