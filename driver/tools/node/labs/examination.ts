/** What passes between the process that marks a solution and the one in which the solution runs. */
import type { Lab } from "../../labs/manifest.ts";

/** The action of `lamina lab` that the second process performs. */
export const EXAMINE = "examine";

/** What that process reads from its input. */
export interface Examination {
  /** With just the tests that remain. */
  readonly lab: Lab;
  /** Absent for the built-in pass. */
  readonly solution: string | undefined;
  /** It starts each line of the answer, which tells those from whatever the solution prints. */
  readonly token: string;
}

/** One for each test, in order, unless the lab itself is at fault. */
export interface Answer {
  readonly problem?: string | undefined;
  readonly faultInLab?: string;
}

/** Comes before the answers. What was printed until then came from the compiler or the lab, and not the solution. */
export const READY = "ready";
