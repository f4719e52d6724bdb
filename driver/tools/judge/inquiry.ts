/** What the user asks of `judge` and `reduce` alike. */
import { didYouMean } from "../../../ir/kit/nearest.ts";
import { UsageError } from "../../kit/step.ts";
import type { Compiler } from "../compiler.ts";
import { USUAL_SECONDS } from "../time-limit.ts";
import type { Seconds, Setup } from "./attempt.ts";
import type { Peer } from "./judging.ts";
import type { Patience } from "./trial.ts";

export interface Inquiry {
  /** With no `edits`, the compiler itself is judged. */
  readonly setup: Setup;
  /** The name of one of the compiler's peers. */
  readonly against?: string | undefined;
  /** After this many seconds, a pass or a program is taken not to end. */
  readonly timeLimit?: number | undefined;
}

const GUEST_SECONDS = 3;

export function patienceFor({ setup, timeLimit }: Inquiry): Patience {
  const both = (seconds: number): Seconds => ({ compiling: timeLimit ?? seconds, running: timeLimit ?? seconds });
  return { trusted: both(USUAL_SECONDS), suspect: both(setup.edits?.length ? GUEST_SECONDS : USUAL_SECONDS) };
}

export function peerOf({ name, judging }: Compiler, { against, setup }: Inquiry): Peer | undefined {
  if (against === undefined) return undefined;
  if (setup.edits?.length) throw new UsageError("--against judges the compiler itself, so it takes no pass of yours.");
  const peers = new Map(Object.entries(judging?.peers ?? {}));
  if (peers.has(against)) return peers.get(against);
  throw new UsageError(`${name} has no peer ${against} to be judged against.${didYouMean(against, [...peers.keys()])}`);
}
