/** From a program that shows a fault to the smallest that shows the same one, under the plainest flags. */
import type { SourceFile } from "../compiler.ts";
import type { Seconds } from "./attempt.ts";
import { symptomOf } from "./behaviour.ts";
import { unoptimised } from "./contests.ts";
import { type Shrinkable, shrink, shrinkableList } from "./shrink.ts";
import { shrinkableSource } from "./shrinkable-source.ts";
import type { Contest, Fault, Patience, Trials } from "./trial.ts";

export interface Case {
  readonly source: SourceFile;
  /** Present if the generator knows how to shrink it. */
  readonly generated?: Shrinkable<SourceFile> | undefined;
  readonly contest: Contest;
  readonly fault: Fault;
}

export interface Shrinking {
  readonly trials: Trials;
  readonly patience: Patience;
  /** How long the trusted side took on the program as it was found. */
  readonly took: Seconds | undefined;
  /** How many more cuts to try on a program that is short already. */
  readonly polish: number;
  readonly plain: Contest;
  readonly isLate: () => boolean;
}

/** A generator's own cuts keep its promises, such as that the program ends. So its text is cut only beyond this. */
const SHORT_LINES = 12;
const SHORT_CHARACTERS = 300;
const BRIEF = 0.1;

const hasFewLines = ({ text }: SourceFile): boolean => text.trimEnd().split("\n").length <= SHORT_LINES;

/** Shrinking must not slide from one fault to another. */
function isSameFault(first: Fault, second: Fault | undefined): boolean {
  const passOf = ({ actual, symptom }: Fault): string | undefined =>
    actual.kind === "failed" && symptom !== "no end" ? actual.step?.split("#")[0] : undefined;
  return first.symptom === second?.symptom && passOf(first) === passOf(second);
}

/** Gives nothing if the fault does not show again: the machine was busy, or the program's output varies. */
export function smallest(found: Case, how: Shrinking): Case | undefined {
  const descent = descentFrom(found, how);
  const [small = found] = descent;
  const isUnusual = found.contest !== how.plain && typeof found.contest.trusted === "object";
  const plainest = isUnusual ? (underPlainFlags(descent, how) ?? withFewestSkips(small, how)) : small;
  for (const candidate of new Set([plainest, small, found])) {
    const again = confirmed(candidate, how);
    if (again) return again;
  }
  return undefined;
}

/** Every cut that keeps a hang costs the whole limit, so that is short until the result is confirmed. */
export function hasty({ symptom }: Fault, { patience: { trusted }, took }: Shrinking): Patience {
  const running = took ? Math.min(trusted.running, BRIEF + 5 * took.running) : 1;
  return { trusted: { ...trusted, running }, suspect: { compiling: symptom === "no end" ? BRIEF : 1, running: BRIEF } };
}

/** The case with some changes, if it then still shows its fault. */
function changed(start: Case, changes: Partial<Case>, how: Shrinking): Case | undefined {
  const other = { ...start, ...changes };
  const { fault } = how.trials.hold(other.contest, other.source, hasty(start.fault, how), start.fault.expected);
  return fault && isSameFault(start.fault, fault) ? { ...other, fault } : undefined;
}

/** Ever smaller cases, the smallest first. */
function descentFrom(start: Case, how: Shrinking): Case[] {
  const tried = new Set<string>();
  const withSource = (source: SourceFile, generated?: Shrinkable<SourceFile>): Case | undefined => {
    if (tried.has(source.text)) return undefined;
    tried.add(source.text);
    return changed(start, { source, generated }, how);
  };
  const byGenerator = start.generated
    ? shrink(start.generated, (each) => withSource(each.value, each), how.isLate)
    : [];
  const { source } = byGenerator.at(-1) ?? start;
  if (start.generated && hasFewLines(source)) return [start, ...byGenerator].reverse();

  // The last cuts gain least and fail most.
  let [current, polish] = [source, how.polish];
  const withText = ({ value }: Shrinkable<SourceFile>): Case | undefined => {
    if (hasFewLines(current) && current.text.length <= SHORT_CHARACTERS && !tried.has(value.text)) polish--;
    const smaller = withSource(value);
    current = smaller?.source ?? current;
    return smaller;
  };
  const text = shrinkableSource(how.trials.court, start.contest.suspect, source);
  const byGrammar = shrink(text, withText, () => polish <= 0 || how.isLate());
  return [start, ...byGenerator, ...byGrammar].reverse();
}

/** The optimiser often folds away a program that was shrunk without it, and leaves a larger one its fault. */
function underPlainFlags(descent: readonly Case[], how: Shrinking): Case | undefined {
  for (const each of descent) {
    if (each !== descent[0] && how.isLate()) return undefined;
    const { fault } = how.trials.hold(how.plain, each.source, hasty(each.fault, how));
    const plain = fault && { ...each, contest: how.plain, fault };
    if (plain) return each === descent[0] ? plain : descentFrom(plain, how)[0];
  }
  return undefined;
}

function withFewestSkips(start: Case, how: Shrinking): Case {
  const { trusted, suspect } = start.contest;
  const skipping = ({ value: skip }: Shrinkable<readonly string[]>): Case | undefined => {
    const alike =
      typeof trusted === "object" ? { ...trusted, skip: trusted.skip?.filter((name) => skip.includes(name)) } : trusted;
    return changed(start, { contest: { trusted: alike, suspect: { ...suspect, skip } } }, how);
  };
  return shrink(shrinkableList(suspect.skip ?? []), skipping, how.isLate).at(-1) ?? start;
}

/** A user's pass is not accused on the word of an optimised program that itself differs from the unoptimised one. */
function isReferenceInDoubt(
  { trusted, suspect }: Contest,
  source: SourceFile,
  trials: Trials,
  patience: Patience,
): boolean {
  if (typeof trusted !== "object" || !suspect.edits?.length || trusted.flags?.includes("-O0")) return false;
  const contest = { trusted: unoptimised(trusted), suspect: trusted };
  const symptom = trials.hold(contest, source, { ...patience, suspect: patience.trusted }).fault?.symptom;
  return symptom === "other output" || symptom === "other status";
}

function confirmed({ source, contest, fault }: Case, { trials, patience }: Shrinking): Case | undefined {
  // A copy, so that nothing is remembered of it.
  const again = trials.hold(contest, { ...source }, patience).fault;
  if (!again) return undefined;
  const [before, now] = [fault.expected, again.expected];
  const varies = before && now && before.kind !== "failed" && symptomOf(before, now, false);
  return varies || isReferenceInDoubt(contest, source, trials, patience)
    ? undefined
    : { source, contest, fault: again };
}
