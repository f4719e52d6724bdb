/** A fault in a part of a compiler that is not a pass: its `read`, its `build`, an interpreter, a figure. */
import { isStackOverflow } from "../../ir/kit/stack-overflow.ts";
import { messageOf } from "../kit/run-steps.ts";
import { UsageError } from "../kit/step.ts";
import { InputError } from "./report.ts";
import { MORE_TIME, OutOfTime } from "./time-limit.ts";

export class HookFault extends Error {
  /** `owner` starts the sentence. */
  static from(owner: string, cause: unknown): HookFault {
    const problem =
      cause instanceof OutOfTime ? `was stopped ${cause.message}. ${MORE_TIME}` : `crashed: ${messageOf(cause)}`;
    return new HookFault(`${owner} ${problem}`, { cause });
  }
}

/** What code throws by mistake, and not to say something. */
export function isSlip(thrown: unknown): boolean {
  return [TypeError, ReferenceError, OutOfTime].some((kind) => thrown instanceof kind);
}

/** Calls a field of a compiler. Whatever it throws without explaining is put down to it by name. */
export function calling<T>(compiler: { readonly name: string }, field: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if ([InputError, UsageError, HookFault].some((kind) => thrown instanceof kind) || isStackOverflow(thrown))
      throw thrown;
    throw HookFault.from(`The function ${field} of ${compiler.name}`, thrown);
  }
}
