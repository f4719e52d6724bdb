/** From a fault as it was found to all that is said about it. */
import { showBehaviour } from "./behaviour.ts";
import { blame } from "./blame.ts";
import { evidenceFor } from "./evidence.ts";
import type { Case, Shrinking } from "./smallest.ts";
import type { Proof } from "./verdict.ts";

export function proofOf(small: Case, how: Shrinking): Proof {
  const { source, contest, fault } = small;
  const { symptom, expected, actual } = fault;
  const { flags = [], skip = [], verify, compare } = contest.suspect;
  const culprit = blame(small, how);
  const checks = [
    verify && symptom === "invalid output" && "--verify",
    compare && actual.kind === "failed" && "--compare",
  ];
  return {
    pass: culprit?.step.split("#")[0],
    program: source.text,
    expected: expected ? showBehaviour(expected, symptom) : "[compiles and runs, or is refused with a diagnostic]\n",
    actual: showBehaviour(actual, symptom),
    step: culprit?.step,
    symptom,
    file: source.file,
    flags: [...flags, ...skip.map((name) => `--skip=${name}`), ...checks.flatMap((flag) => flag || [])],
    ...(culprit && evidenceFor(small, culprit, how)),
  };
}
