/** Turns whatever was thrown into a diagnostic. A user never sees a stack trace. */
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isStackOverflow } from "../../../../ir/kit/stack-overflow.ts";
import { printDump } from "../../../../ir/kit/text/dump.ts";
import { CompilerFault } from "../../../haskell/modules/compile-module.ts";
import { messageOf } from "../../../kit/run-steps.ts";
import type { PassFailure } from "../../../kit/step.ts";
import { InputError, type Report } from "../../report.ts";
import { writeAtomically } from "../files/write.ts";
import { placeInGuest } from "../user-code/guest-passes.ts";
import { Exit } from "./command.ts";

/** At the very end of the stack anything can fail in its own way, even a regular expression. */
export function mayBeForLackOfStack(thrown: unknown): boolean {
  return !(thrown instanceof InputError) || thrown.report.code === "too-deep";
}

export function describeFailure(thrown: unknown): { report: Report; status: number } {
  if (thrown instanceof InputError) return { report: thrown.report, status: Exit.faultyInput };
  if (isStackOverflow(thrown)) {
    const message = "The program is nested too deeply: the compiler ran out of stack.";
    return { report: { severity: "error", code: "too-deep", file: "lamina", message }, status: Exit.faultyInput };
  }
  const internal = { severity: "error", code: "internal" } as const;
  if (!(thrown instanceof CompilerFault)) {
    const message = `The compiler crashed: ${messageOf(thrown)}${traceOnRequest(thrown)}`;
    return { report: { ...internal, file: "lamina", message }, status: Exit.faultyCompiler };
  }
  const { failure, input } = thrown;
  const message = failure.message + placeInGuest(failure.cause) + saveInput(failure) + traceOnRequest(failure.cause);
  return {
    report: { ...internal, file: input.file, text: input.text, span: failure.span, message },
    status: Exit.faultyCompiler,
  };
}

function saveInput({ input, step }: PassFailure): string {
  try {
    const text = printDump(input, "sexp");
    const file = join(mkdtempSync(join(tmpdir(), "lamina-crash-")), "input.sexp");
    writeAtomically(file, text);
    return `\nIts input is saved. To replay it, with the same flags: lamina pass --verify ${step.pass.name} ${file}`;
  } catch {
    return "";
  }
}

function traceOnRequest(thrown: unknown): string {
  return process.env.LAMINA_TRACE && thrown instanceof Error ? `\n${thrown.stack}` : "";
}
