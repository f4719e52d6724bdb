/**
 * Improvement by functional dependencies (Jones, 2000). Under `class C a b | a -> b`, an unsolved `C t u` learns
 * what `u` is from any assumption, instance or other unsolved constraint that agrees with it on `t`.
 */
import { quoteName } from "../../../ir/shared/show-type.ts";
import { unlessTooLarge } from "../terms/budget.ts";
import { allEqual, matchAll } from "../terms/compare.ts";
import { spine, type Term, unknown } from "../terms/term.ts";
import { replacing, substitute } from "../terms/walk.ts";
import { TypeWriter } from "../terms/write.ts";
import { type Dependency, pick } from "./classes.ts";
import { type Equation, equation, type Problem, type Wanted, withClash } from "./problems.ts";
import type { Solver } from "./solver.ts";

/** One dependency, applied to one constraint that a problem needs. */
interface Link extends Dependency {
  readonly className: string;
  readonly args: readonly Term[];
}

/** Returns the equations that dependencies demand, but that do not hold. */
export function improve(solver: Solver, problems: readonly Problem[]): Equation[] {
  const contradictions: Equation[] = [];
  const writer = new TypeWriter();
  const earlier = new Map<string, Term[]>();
  const improveOne = (problem: Wanted, link: Link): void => {
    const { className, args, from, to } = link;
    const { known } = problem.scope;
    const key = JSON.stringify([className, from, to, pick(args, from).map((arg) => writer.writeExpanded(arg, known))]);
    const fromOther = earlier.get(key);
    if (!fromOther) earlier.set(key, pick(args, to));
    const determined = fromGivens(problem, link) ?? fromInstances(solver, problem, link) ?? fromOther;
    for (const [i, arg] of pick(args, to).entries()) {
      const due = determined?.[i] ?? arg;
      const clash = solver.unifier.unify(arg, due, problem.scope.refinement);
      if (!clash || clash.why === "untouchable" || !isNew(problem, "contradiction")) continue;
      const because = (): string => `A functional dependency of ${quoteName(className)} allows only one type there.`;
      const headline = (one: string, other: string): string =>
        `Elsewhere the type is ${one}, but ${problem.subject()} needs ${other}.`;
      contradictions.push(withClash(equation({ ...problem, headline }, arg, due, because), clash));
    }
  };
  for (const problem of problems) {
    if (problem.kind !== "wanted" || problem.abandoned !== undefined) continue;
    unlessTooLarge(
      () => {
        for (const link of linksOf(solver, problem.constraint)) improveOne(problem, link);
      },
      () => {
        problem.abandoned = "the types in it grow without end";
      },
    );
  }
  return contradictions;
}

/** Says yes once for each occasion. Repeating a step could make new unknowns each round, and never end. */
function isNew(problem: Wanted, occasion: string): boolean {
  problem.improvements ??= new Set();
  return problem.improvements.size < problem.improvements.add(occasion).size;
}

function linksOf({ classes }: Solver, constraint: Term): Link[] {
  if (!classes.inheritsDependencies(spine(constraint).name)) return [];
  return [constraint, ...classes.ancestorsOf(constraint)].flatMap((each) => {
    const { name = "", args } = spine(each);
    return classes.dependenciesOf(name).map((dependency) => ({ ...dependency, className: name, args }));
  });
}

function fromGivens({ scope }: Wanted, { className, args, from, to }: Link): Term[] | undefined {
  for (const { constraint } of scope.allGivens()) {
    const given = spine(constraint);
    if (given.name === className && allEqual(pick(given.args, from), pick(args, from), scope.known)) {
      return pick(given.args, to);
    }
  }
  return undefined;
}

function fromInstances(solver: Solver, problem: Wanted, { className, args, from, to }: Link): Term[] | undefined {
  for (const { name, variables, head } of solver.instances.ofClass(className)) {
    const declared = spine(head).args;
    const found = matchAll(variables, pick(declared, from), pick(args, from), problem.scope.known);
    if (!found || !isNew(problem, `${name} ${to}`)) continue;
    const replacements = replacing(variables, (each) => found.get(each) ?? unknown(problem.scope.level, each.name));
    return pick(declared, to).map((type) => substitute(type, replacements));
  }
  return undefined;
}
