/**
 * Deciding what a group of bindings is polymorphic in. Its right-hand sides were inferred one level deeper than
 * their surroundings, so an unknown that is still that deep has no tie to anything outside, and can be quantified.
 */
import type { Classes } from "../solver/classes.ts";
import type { Problem } from "../solver/problems.ts";
import { type Rigid, rigid, type Term, type Variable } from "../terms/term.ts";
import { unknownsOf, variablesOf } from "../terms/walk.ts";

/** The monomorphism restriction allows "unconstrained" variables only, and MonoLocalBinds "nothing". */
export type Allowance = "everything" | "unconstrained" | "nothing";

export interface Quantification {
  readonly variables: readonly Rigid[];
  readonly context: readonly Term[];
}

/** Solves each quantified unknown with a rigid variable. `level` is that of the surroundings. */
export function generalise(
  classes: Classes,
  level: number,
  types: readonly Term[],
  unsolved: readonly Problem[],
  allowance: Allowance,
): Quantification {
  const isInner = (variable: Variable): boolean => variable.level > level;
  const constraints = unsolved.flatMap((problem) => (problem.kind === "wanted" ? [problem.constraint] : []));
  const candidates = unsolved.flatMap((problem) => (canLeaveItsScope(problem, level) ? [problem.constraint] : []));

  const outer = [...variablesOf(candidates)].filter((variable) => !isInner(variable));
  const restricted =
    allowance === "everything" ? [] : unknownsOf(allowance === "nothing" ? [...types, ...constraints] : constraints);
  for (const variable of classes.determinedBy([...outer, ...restricted], candidates)) {
    if (variable.kind === "unknown") variable.level = Math.min(variable.level, level);
  }

  const quantified = new Set(unknownsOf(types).filter(isInner));
  const context = new Set<Term>();
  for (let before = -1; quantified.size > before; ) {
    before = quantified.size;
    for (const constraint of candidates) {
      const unknowns = unknownsOf([constraint]).filter(isInner);
      if (!unknowns.some((each) => quantified.has(each))) continue;
      context.add(constraint);
      for (const each of unknowns) quantified.add(each);
    }
  }
  const variables = [...quantified].map((each, i) => {
    const variable = rigid(letter(i), level + 1);
    each.solution = variable;
    return variable;
  });
  return { variables, context: classes.minimise([...context]) };
}

/** A constraint may be passed on to callers unless it depends on a rigid variable or an equality from within. */
function canLeaveItsScope(problem: Problem, level: number): problem is Problem & { kind: "wanted" } {
  if (problem.kind !== "wanted" || problem.abandoned !== undefined) return false;
  if (problem.scope.refinement.touchableFrom > level) return false;
  return [...variablesOf([problem.constraint])].every((each) => each.kind === "unknown" || each.level <= level);
}

function letter(i: number): string {
  return `${String.fromCharCode("a".charCodeAt(0) + (i % 26))}${i < 26 ? "" : Math.floor(i / 26)}`;
}
