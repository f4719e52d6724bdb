/**
 * Defaulting (the Report, 4.3.4). An ambiguous variable takes the first default type that suits it, provided that
 * all its constraints are standard classes applied to it alone, and that one of them is numeric.
 */

import { Base, Derivable, Numbers, Prim } from "../../../ir/shared/known-names.ts";
import { constant, expose, STRING, spine, type Term, type Unknown } from "../terms/term.ts";
import { unknownsOf } from "../terms/walk.ts";
import { classNameOf } from "./classes.ts";
import { isHopeless, type Problem, type Wanted, wanted } from "./problems.ts";
import type { Solver } from "./solver.ts";

const NUMERIC: readonly string[] = [
  Numbers.Num,
  Numbers.Real,
  Numbers.Integral,
  Numbers.Fractional,
  Numbers.Floating,
  Numbers.RealFrac,
  Numbers.RealFloat,
];

const OTHER_STANDARD: readonly string[] = [
  ...Object.values(Derivable),
  Base.Eq,
  Base.Ord,
  Base.IsString,
  Numbers.Enum,
  Numbers.Bounded,
  `${Base.module}.Semigroup`,
  `${Base.module}.Monoid`,
];

export interface Defaults {
  /** From a `default` declaration. */
  readonly declared: readonly Term[] | undefined;
  readonly overloadedStrings: boolean;
}

/** Solves what it can, defaults what it may, and returns the rest. */
export function solveWithDefaults(solver: Solver, problems: readonly Problem[], defaults: Defaults): Problem[] {
  const stuck = solver.solve(problems);
  const before = solver.unifier.solved;
  const { declared, overloadedStrings } = defaults;
  const types = declared ?? [constant(Prim.Integer), constant(Prim.Double), ...(overloadedStrings ? [STRING] : [])];
  const isNumeric = (name: string): boolean => NUMERIC.includes(name) || (overloadedStrings && name === Base.IsString);
  // A default would only be a distraction in the message about a faulty definition.
  const faulty = new Set(stuck.filter(isHopeless).map(({ owner }) => owner));
  for (const [variable, constraints] of ambiguousVariables(stuck)) {
    if (constraints.every(({ owner }) => faulty.has(owner))) continue;
    const classes = constraints.flatMap(({ constraint }) => spine(constraint).name ?? []);
    if (classes.length < constraints.length) continue;
    if (!classes.some(isNumeric) || !classes.every((name) => isNumeric(name) || OTHER_STANDARD.includes(name)))
      continue;
    const suits = (type: Term): boolean =>
      solver.solve(constraints.map((each) => wanted(each, constant(classNameOf(each.constraint), type)))).length === 0;
    const chosen = types.find(suits);
    if (chosen) solver.unifier.assign(variable, chosen);
  }
  return solver.unifier.solved > before ? solveWithDefaults(solver, stuck, defaults) : stuck;
}

/** The unknowns that occur only in constraints of the form `C a`, with those constraints. */
function ambiguousVariables(problems: readonly Problem[]): Map<Unknown, Wanted[]> {
  const simple = new Map<Unknown, Wanted[]>();
  const others: Term[] = [];
  for (const problem of problems) {
    if (problem.kind !== "wanted" || problem.abandoned !== undefined) continue;
    const [only, another] = spine(problem.constraint).args.map((arg) => expose(arg, problem.scope.known));
    if (only?.kind !== "unknown" || another) others.push(problem.constraint);
    else if (!simple.get(only)?.push(problem)) simple.set(only, [problem]);
  }
  for (const variable of unknownsOf(others)) simple.delete(variable);
  return simple;
}
