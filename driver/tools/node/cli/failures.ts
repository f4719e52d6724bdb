/** What the command line adds to the report of a failure: an exit status, and a way to see it again. */
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printDump } from "../../../../ir/kit/text/dump.ts";
import type { PassFailure } from "../../../kit/step.ts";
import { CompilerFault } from "../../compile-file.ts";
import { INTERNAL, reportOfFailure } from "../../failures.ts";
import { InputError, type Report } from "../../report.ts";
import { writeAtomically } from "../files/write.ts";
import { Exit } from "./command.ts";

/** At the very end of the stack anything can fail in its own way, even a regular expression. */
export function mayBeForLackOfStack(thrown: unknown): boolean {
  return !(thrown instanceof InputError) || thrown.report.code === "too-deep";
}

export function describeFailure(thrown: unknown): { report: Report; status: number } {
  const report = reportOfFailure(thrown);
  if (report.code !== INTERNAL) return { report, status: Exit.faultyInput };
  const replay = thrown instanceof CompilerFault ? saveInput(thrown.failure) : "";
  return {
    report: { ...report, message: report.message + replay + traceOnRequest(thrown) },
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

/** Of the first error in the chain of causes. */
function traceOnRequest(thrown: unknown): string {
  if (!process.env.LAMINA_TRACE || !(thrown instanceof Error)) return "";
  return traceOnRequest(thrown.cause) || `\n${thrown.stack}`;
}
