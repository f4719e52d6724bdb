/** From a program that shows a fault to the smallest that shows the same one, under the plainest flags. */
import type { SourceFile } from "../compiler.ts";
import { symptomOf } from "./behaviour.ts";
import { type Shrinkable, shrink, shrinkableList } from "./shrink.ts";
import { shrinkableSource } from "./shrinkable-source.ts";
import type { Contest, Fault, Patience, Trials } from "./trial.ts";

export interface Case {
  readonly source: SourceFile;
  readonly contest: Contest;
  readonly fault: Fault;
}

export interface Shrinking {
  readonly trials: Trials;
  readonly patience: Patience;
  /** How long the trusted side took on the program as it was found. */
  readonly seconds: number;
  readonly plain: Contest;
  readonly isLate: () => boolean;
}

/** A generator's own cuts keep its promises, such as that the program ends. So its text is cut only beyond this. */
const SHORT_LINES = 12;

/** Shrinking must not slide from one fault to another. */
function isSameFault(first: Fault, second: Fault | undefined): boolean {
  const passOf = ({ actual, symptom }: Fault): string | undefined =>
    actual.kind === "failed" && symptom !== "no end" ? actual.step?.split("#")[0] : undefined;
  return first.symptom === second?.symptom && passOf(first) === passOf(second);
}

/** Gives nothing if the fault does not show again: the machine was busy, or the program's output varies. */
export function smallest(found: Case, generated: Shrinkable<SourceFile> | undefined, how: Shrinking): Case | undefined {
  const small = confirmed(shrunk(found, generated, how), how) ?? confirmed(found, how);
  if (!small || small.contest === how.plain || typeof small.contest.trusted !== "object") return small;
  const asPlain = ({ source, fault }: Case): Case | undefined => {
    const shown = how.trials.hold(how.plain, source, hasty(fault, how)).fault;
    return shown && { source, contest: how.plain, fault: shown };
  };
  const smallAndPlain = asPlain(small);
  if (smallAndPlain) return confirmed(smallAndPlain, how) ?? small;
  const plain = asPlain(found);
  return (plain && confirmed(shrunk(plain, generated, how), how)) ?? withFewestSkips(small, how);
}

/** Every cut that keeps a hang costs the whole limit, so that is short until the result is confirmed. */
export function hasty({ symptom }: Fault, { patience, seconds }: Shrinking): Patience {
  return { trusted: Math.min(patience.trusted, 1 + 5 * seconds), suspect: symptom === "no end" ? 0.1 : 1 };
}

function shrunk(start: Case, generated: Shrinkable<SourceFile> | undefined, how: Shrinking): Case {
  const { contest } = start;
  const tried = new Set<string>();
  let best = start;
  const stillFails = (source: SourceFile): boolean => {
    if (tried.has(source.text)) return false;
    tried.add(source.text);
    const { fault } = how.trials.hold(contest, source, hasty(start.fault, how));
    if (!fault || !isSameFault(start.fault, fault)) return false;
    best = { source, contest, fault };
    return true;
  };
  if (generated) shrink(generated, stillFails, how.isLate);
  if (!generated || best.source.text.trimEnd().split("\n").length > SHORT_LINES)
    shrink(shrinkableSource(how.trials.court, contest.suspect, best.source), stillFails, how.isLate);
  return best;
}

function confirmed({ source, contest, fault }: Case, { trials, patience }: Shrinking): Case | undefined {
  // A copy, so that nothing is remembered of it.
  const again = trials.hold(contest, { ...source }, patience).fault;
  if (!again) return undefined;
  const [before, now] = [fault.expected, again.expected];
  const varies = before && now && before.kind !== "failed" && symptomOf(before, now, false);
  return varies ? undefined : { source, contest, fault: again };
}

function withFewestSkips(start: Case, how: Shrinking): Case {
  const { source, contest } = start;
  const { trusted, suspect } = contest;
  let best = start;
  const stillFails = (skip: readonly string[]): boolean => {
    const alsoSkips = typeof trusted === "object" && trusted.skip?.filter((name) => skip.includes(name));
    const fewer = { trusted: alsoSkips ? { ...trusted, skip: alsoSkips } : trusted, suspect: { ...suspect, skip } };
    const { fault } = how.trials.hold(fewer, source, hasty(start.fault, how));
    if (!fault || !isSameFault(start.fault, fault)) return false;
    best = { source, contest: fewer, fault };
    return true;
  };
  shrink(shrinkableList(suspect.skip ?? []), stillFails, how.isLate);
  return best === start ? start : (confirmed(best, how) ?? start);
}
