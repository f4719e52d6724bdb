/** Which step is at fault, when several of a user's are under test, or all of the compiler's. */
import { stepByStep } from "../bisect.ts";
import { settingsFor } from "../settings.ts";
import type { Setup } from "./attempt.ts";
import { exactName } from "./contests.ts";
import { type Case, hasty, type Shrinking } from "./smallest.ts";

export interface Culprit {
  readonly step: string;
  /** A setup that goes wrong, and one that differs from it only at that step and does not. */
  readonly wrong: Setup;
  readonly right?: Setup | undefined;
}

/** Nobody is named if even the fewest passes go wrong, as when a peer disagrees. */
export function blame({ source, contest, fault }: Case, how: Shrinking): Culprit | undefined {
  const { suspect } = contest;
  const settings = settingsFor(how.trials.court.compiler, suspect);
  const edits = stepByStep(settings);
  const failed = fault.actual.kind === "failed" ? fault.actual.step : undefined;
  if (failed && edits.length === 0) return { step: failed, wrong: suspect };
  if (typeof contest.trusted !== "object") return undefined;

  const optional = settings.pipeline.steps.filter((step) => step.pass.optional && !step.skipped);
  const suspects =
    edits.length > 0
      ? edits.map(({ how, at, pass }) => (how === "replace" ? at.replace(/#1$/, "") : pass.name))
      : optional.map(({ name }) => name);
  const withFirst = (count: number): Setup =>
    edits.length > 0
      ? { ...suspect, edits: edits.slice(0, count) }
      : { ...suspect, skip: [...(suspect.skip ?? []), ...optional.slice(count).map(exactName)] };
  const isWrong = (count: number): boolean =>
    how.trials.hold({ ...contest, suspect: withFirst(count) }, source, hasty(fault, how)).fault !== undefined;
  if (edits.length === 0 && isWrong(0)) return undefined;

  let [right, wrong] = [0, suspects.length];
  while (wrong - right > 1) {
    const middle = (right + wrong) >> 1;
    if (isWrong(middle)) wrong = middle;
    else right = middle;
  }
  const step = suspects[right];
  return step === undefined ? undefined : { step, wrong: withFirst(wrong), right: withFirst(right) };
}
