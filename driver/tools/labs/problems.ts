/** Wording what went wrong in a test. */

import { messageOf } from "../../kit/run-steps.ts";
import { PassFailure } from "../../kit/step.ts";
import { CompilerFault } from "../compile-file.ts";
import { HookFault } from "../hook-fault.ts";
import { placeOf } from "../places.ts";
import { InputError, showReport } from "../report.ts";
import { indented } from "./marks.ts";

const MOST_LINES = 60;
const MOST_CHARACTERS = 6000;

/** A rule of the lab that a solution broke. Its message is complete. */
export class BrokenRule extends Error {}

export function describeThrown(thrown: unknown): string {
  if (thrown instanceof InputError) return showReport(thrown.report).trimEnd();
  if (thrown instanceof CompilerFault) return describeThrown(thrown.failure);
  if (thrown instanceof BrokenRule) return thrown.message;
  if (thrown instanceof HookFault) return `What your pass gave could not be run. ${thrown.message}`;
  if (!(thrown instanceof PassFailure)) return messageOf(thrown) + placeOf(thrown);
  if (thrown.cause instanceof BrokenRule) return thrown.cause.message;
  const context = thrown.step.guest ? "" : "Another pass could not use what yours gave. ";
  return context + thrown.message.replace(/ \(source line \d+\)\.$/, ".") + placeOf(thrown.cause);
}

export function compareOutput(expected: string, printed: string): string | undefined {
  if (printed === expected) return undefined;
  const [wanted, found] = [expected.split("\n"), printed.split("\n")];
  const index = [...wanted, undefined].findIndex((line, i) => line !== found[i]);
  return [
    section(`Line ${index + 1} of what the program prints should be`, wanted[index] || "(nothing)"),
    section("but from there on it printed", found.slice(index, index + 5).join("\n") || "(nothing)"),
  ].join("\n");
}

export function section(title: string, text: string): string {
  const kept = text.trimEnd().slice(0, MOST_CHARACTERS).split("\n").slice(0, MOST_LINES).join("\n");
  return `${title}\n${indented(kept === text.trimEnd() ? kept : `${kept}\n…`)}`;
}
