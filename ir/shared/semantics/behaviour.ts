/** What a whole program does, and when two programs do the same. */
import type { Contrast, Results } from "../../kit/interpreter.ts";
import { Imports } from "../interface.ts";
import { repeatedWork, type WorkDone } from "./work.ts";

export interface Behaviour {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number;
  /** The exceptions of pure code, in the order in which they reached a handler or ended the program. */
  readonly exceptions: readonly Caught[];
  readonly work: WorkDone;
}

export interface Caught {
  /** The length of stdout at the time. */
  readonly at: number;
  /** Unequal for unequal exceptions. */
  readonly sketch: string;
}

const unchecked = (reason: string): Contrast => ({ kind: "unchecked", reason });

function contrast(before: Behaviour, after: Behaviour | undefined): Contrast {
  const throws = before.exceptions.length > 0;
  // Of an expression that has both an exception and an endless loop in it, either may be reached first.
  if (!after) return throws ? unchecked("the program no longer ends, but it threw before") : { kind: "different" };
  const endsAlike = before.stdout === after.stdout && before.status === after.status;
  if (throwsAnother(before, after)) {
    return endsAlike ? { kind: "same" } : unchecked("the program looks at which of several exceptions is thrown");
  }
  if (!endsAlike) return { kind: "different" };
  if (before.stderr !== after.stderr) {
    const mayBeTraces = sortedLines(before.stderr) === sortedLines(after.stderr) || (throws && endAlike(before, after));
    return mayBeTraces ? unchecked("stderr shows the order of evaluation") : { kind: "different" };
  }
  // How much is done before an exception is thrown depends on that order too.
  const reason = throws ? undefined : repeatedWork(before.work, after.work);
  return reason === undefined ? { kind: "same" } : { kind: "repeats-work", reason };
}

/** Whether the two first part ways by throwing different exceptions at the same point, as Haskell allows. */
function throwsAnother(before: Behaviour, after: Behaviour): boolean {
  for (const [i, { at, sketch }] of before.exceptions.entries()) {
    const other = after.exceptions[i];
    if (other?.at !== at) return false;
    if (other.sketch !== sketch) return before.stdout.slice(0, at) === after.stdout.slice(0, at);
  }
  return false;
}

/** The last line of a program that fails is its complaint. */
function endAlike(before: Behaviour, after: Behaviour): boolean {
  const lastLine = ({ stderr }: Behaviour): string | undefined => stderr.trimEnd().split("\n").at(-1);
  return before.status === 0 || lastLine(before) === lastLine(after);
}

function sortedLines(text: string): string {
  return text.split("\n").sort().join("\n");
}

export const behaviours: Results<Behaviour> = {
  needs: [Imports],
  contrast,
  printed: ({ stdout, stderr, status }) => ({ stdout, stderr, status }),
};
