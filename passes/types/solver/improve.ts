/**
 * Improvement by functional dependencies (Jones, 2000). Under `class C a b | a -> b`, an unsolved `C t u` learns
 * what `u` is from any assumption, instance or other unsolved constraint that agrees with it on `t`.
 */
import { unlessTooLarge } from "../terms/budget.ts";
import { allEqual, matchAll } from "../terms/compare.ts";
import { spine, type Term, unknown } from "../terms/term.ts";
import { replacing, substitute } from "../terms/walk.ts";
import { TypeWriter } from "../terms/write.ts";
import { type Dependency, pick } from "./classes.ts";
import type { Problem, Wanted } from "./problems.ts";
import type { Solver } from "./solver.ts";

/** One dependency, applied to one constraint that a problem needs. */
interface Link extends Dependency {
  readonly className: string;
  readonly args: readonly Term[];
}

export function improve(solver: Solver, problems: readonly Problem[]): void {
  const writer = new TypeWriter();
  const earlier = new Map<string, Term[]>();
  const improveOne = (problem: Wanted, link: Link): void => {
    const { className, args, from, to } = link;
    const { known } = problem.scope;
    const key = JSON.stringify([className, from, to, pick(args, from).map((arg) => writer.writeExpanded(arg, known))]);
    const fromOther = earlier.get(key);
    if (!fromOther) earlier.set(key, pick(args, to));
    const determined = fromGivens(problem, link) ?? fromInstances(solver, problem, link) ?? fromOther;
    // A failure is not reported here: the constraint stays unsolved, and that is the error.
    pick(args, to).forEach((arg, i) => {
      solver.unifier.unify(arg, determined?.[i] ?? arg, problem.scope.refinement);
    });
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
    // Asking twice would make new unknowns each round, and the rounds would never end.
    const question = `${name} ${to}`;
    if (!found || problem.improvedBy?.has(question)) continue;
    problem.improvedBy = new Set(problem.improvedBy).add(question);
    const replacements = replacing(variables, (each) => found.get(each) ?? unknown(problem.scope.level, each.name));
    return pick(declared, to).map((type) => substitute(type, replacements));
  }
  return undefined;
}
