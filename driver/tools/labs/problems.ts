/** Wording what went wrong in a test. */

import { CompilerFault } from "../../haskell/modules/compile-module.ts";
import { messageOf } from "../../kit/run-steps.ts";
import { PassFailure } from "../../kit/step.ts";
import { placeInGuest } from "../node/user-code/guest-passes.ts";
import { InputError, showReport } from "../report.ts";
import { indented } from "./marks.ts";

const MOST_LINES = 60;
const MOST_CHARACTERS = 6000;

/** A rule of the lab that a solution broke. Its message is complete. */
export class BrokenRule extends Error {}

/** A sentence on where in the solution's files the error was made, or nothing. */
export function placeOf(error: Error, what: string): string {
  return placeInGuest(error).replace("It was thrown", what);
}

export function describeThrown(thrown: unknown): string {
  if (thrown instanceof InputError) return showReport(thrown.report).trimEnd();
  if (thrown instanceof CompilerFault) return describeThrown(thrown.failure);
  if (thrown instanceof BrokenRule) return thrown.message;
  if (!(thrown instanceof PassFailure)) return messageOf(thrown) + placeInGuest(thrown);
  if (thrown.cause instanceof BrokenRule) return thrown.cause.message;
  const context = thrown.step.guest ? "" : "Another pass could not use what yours gave. ";
  return context + thrown.message.replace(/ \(source line \d+\)\.$/, ".") + placeInGuest(thrown.cause);
}

export function section(title: string, text: string): string {
  const kept = text.trimEnd().slice(0, MOST_CHARACTERS).split("\n").slice(0, MOST_LINES).join("\n");
  return `${title}\n${indented(kept === text.trimEnd() ? kept : `${kept}\n…`)}`;
}
