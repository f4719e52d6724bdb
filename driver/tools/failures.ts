/** Turns whatever was thrown into a diagnostic. A user never sees a stack trace. */
import { isStackOverflow } from "../../ir/kit/stack-overflow.ts";
import { messageOf } from "../kit/run-steps.ts";
import { CompilerFault } from "./compile-file.ts";
import { HookFault } from "./hook-fault.ts";
import { placeOf } from "./places.ts";
import { InputError, type Report } from "./report.ts";
import { MORE_TIME, OutOfTime } from "./time-limit.ts";

/** The code of a fault in the compiler. All the others are for faults in its input. */
export const INTERNAL = "internal";

export function reportOfFailure(thrown: unknown): Report {
  if (thrown instanceof InputError) return thrown.report;
  if (isStackOverflow(thrown)) {
    const message = "The program is nested too deeply: the compiler ran out of stack.";
    return { severity: "error", code: "too-deep", file: "lamina", message };
  }
  const internal = { severity: "error", code: INTERNAL, file: "lamina" } as const;
  if (thrown instanceof HookFault) return { ...internal, message: thrown.message + placeOf(thrown.cause) };
  if (!(thrown instanceof CompilerFault)) {
    return { ...internal, message: `The compiler crashed: ${messageOf(thrown)}${placeOf(thrown)}` };
  }
  const { failure, input } = thrown;
  const message = failure.message + (failure.cause instanceof OutOfTime ? ` ${MORE_TIME}` : placeOf(failure.cause));
  return { ...internal, file: input.file, text: input.text, span: failure.span, message };
}
