/** The exceptions that a failed match throws. Programs can show them, so they are worded as GHC words them. */
import type { Span } from "../kit/node.ts";
import { call, text, variable } from "./core/build.ts";
import { Base } from "./known-names.ts";

/** A call of `thrower` with the message `file:place: complaint`. */
export function failureAt(thrower: string, file: string, span: Span | undefined, complaint: string) {
  return call(variable(thrower), [text(`${file}${span ? `:${place(span)}` : ""}: ${complaint}\n`)]);
}

/** `what` is "patterns in function f", say. */
export function nonExhaustive(file: string, span: Span | undefined, what: string) {
  return failureAt(Base.patternMatchFail, file, span, `Non-exhaustive ${what}`);
}

export function place({ line, column, endLine, endColumn }: Span): string {
  const last = endColumn - 1;
  if (line !== endLine) return `(${line},${column})-(${endLine},${last})`;
  return last > column ? `${line}:${column}-${last}` : `${line}:${column}`;
}
