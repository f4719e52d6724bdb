/** Which findings must be true at which steps. */
import type { Pass } from "../../passes/kit/pass.ts";
import type { Step } from "./step.ts";

type Checks = NonNullable<Pass["reliesOn"]>[number]["check"][];

/**
 * The checks for the findings that will be relied on before they are written afresh. They are asked of the analysis
 * itself, and of any guest that comes between it and the pass that relies on it.
 */
export function findingsDueAfter(step: Step, steps: readonly Step[]): Checks {
  const due = new Set<Checks[number]>();
  const rewritten = new Set<string>();
  for (const { pass } of steps.slice(steps.indexOf(step) + 1)) {
    if (pass.from.grammar.name !== step.pass.to.grammar.name) break;
    for (const { analysis, check } of pass.reliesOn ?? []) {
      if (!rewritten.has(analysis) && (step.guest || step.pass.name === analysis)) due.add(check);
    }
    rewritten.add(pass.name);
  }
  return [...due];
}

/** The checks for the findings that `step` relies on, and that may be stale because their analysis was left out. */
export function findingsInDoubt(step: Step, leftOut: ReadonlySet<string>): Checks {
  return (step.pass.reliesOn ?? []).filter(({ analysis }) => leftOut.has(analysis)).map(({ check }) => check);
}
