/** How long a pass, an interpreter or a program may take before the tools take it to be endless. */

import { Endless } from "../../ir/kit/interpreter.ts";
import type { Timer } from "../kit/host-timer.ts";
import type { Step } from "../kit/step.ts";

export const USUAL_SECONDS = 10;

/** A large program gets one more second for each so many characters. */
const CHARACTERS_PER_SECOND = 10_000;

export type { Timer };

export interface TimeLimit {
  readonly timer: Timer;
  /** For running a program. */
  readonly seconds: number;
  /** For one step, on a file of this size. */
  secondsFor(step: Step, characters: number): number;
}

/** Its message completes "it was stopped …". */
export class OutOfTime extends Endless {
  constructor(seconds: number) {
    super(`after ${Number(seconds.toFixed(1))} s`);
  }
}

export const MORE_TIME = "Does a loop or a recursion never end? If it only needs longer, use --time-limit SECONDS.";

/**
 * `chosen` is the user's limit, and `declared` the compiler's. A compiler may trust its own passes to end, but that
 * says nothing of a guest, or of what its own passes do with a guest's output.
 */
export function timeLimitFor(
  steps: readonly Step[],
  timer: Timer,
  chosen: number | undefined,
  declared: number = USUAL_SECONDS,
): TimeLimit {
  const finite = Number.isFinite(declared) ? declared : USUAL_SECONDS;
  const firstGuest = steps.findIndex((step) => step.guest);
  const exposed = new Set(firstGuest < 0 ? [] : steps.slice(firstGuest).map(({ name }) => name));
  return {
    timer,
    seconds: chosen ?? finite,
    secondsFor: ({ name }, characters) =>
      chosen ?? (exposed.has(name) ? finite : declared) + Math.floor(characters / CHARACTERS_PER_SECOND),
  };
}

/** Throws OutOfTime if the work has to be stopped. */
export function within<T>(limit: TimeLimit | undefined, seconds: number, work: () => T): T {
  if (!limit || !Number.isFinite(seconds)) return work();
  const finished = limit.timer(seconds, work);
  if (finished) return finished.value;
  throw new OutOfTime(seconds);
}
