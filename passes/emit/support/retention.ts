/** Which of a function's inputs it may walk along, and whether its frame would keep the walked cells alive. */

import { freeInAll, freeVariables } from "../../../ir/optimise/support/free-variables.ts";
import { RUNS_ACTIONS } from "../../../ir/optimise/support/primitives.ts";
import { bindingsIn, branchesOf, type Expr, type Lambda, subexpressions } from "../../../ir/optimise/support/syntax.ts";

/** For a known function, whether it may walk along each argument. An unknown one may walk along anything. */
export type WalksOf = (name: string) => readonly boolean[] | undefined;

export interface Retention {
  readonly walked: ReadonlySet<string>;
  /** It waits while an input is walked, and has no further use for that input. */
  readonly holds: boolean;
}

/** `self` is the function's name, and `scalars` are variables that keep nothing alive. */
export function retentionOf(
  fn: Lambda,
  self: string | undefined,
  scalars: ReadonlySet<string>,
  walksOf: WalksOf,
): Retention {
  /** For each variable, the parameters and captured variables that it may share cells with. */
  const sources = new Map([...fn.params, ...freeVariables(fn)].map((input) => [input, [input]]));
  /** The thunks that may walk when they are forced. */
  const walkers = new Set<string>();
  const walked = new Set<string>();
  let holds = false;

  function sourcesOf(names: Iterable<string>): string[] {
    return [...new Set([...names].flatMap((name) => (scalars.has(name) ? [] : (sources.get(name) ?? []))))];
  }

  function walkedBy(step: Expr, isTail: boolean): Iterable<string> {
    if (step.tag === "Var") return walkers.has(step.name) ? [step.name] : [];
    if (step.tag === "Prim") return RUNS_ACTIONS.has(step.name) ? freeVariables(step) : [];
    if (step.tag !== "App" || step.fn.tag !== "Var") return [];
    // A loop walks along the parameters that it changes. Other recursion keeps its frames whatever we do.
    const changes = (param: string, i: number): boolean =>
      isTail && step.args[i]?.tag === "Var" && step.args[i].name !== param && !scalars.has(param);
    const walks = step.fn.name === self ? fn.params.map(changes) : walksOf(step.fn.name);
    return walks ? freeInAll(step.args.filter((_, i) => walks[i] ?? true)) : freeVariables(step);
  }

  function mayWalk(expr: Expr): boolean {
    return expr.tag !== "Lambda" && ([...walkedBy(expr, false)].length > 0 || subexpressions(expr).some(mayWalk));
  }

  /** `later` is what will run once `expr` has a value. A tail position has none. */
  function visit(expr: Expr, later: readonly Expr[] | undefined): void {
    if (expr.tag === "Let" || expr.tag === "LetRec") {
      const bindings = bindingsIn(expr);
      const shared = sourcesOf(freeInAll(bindings.map(({ rhs }) => rhs)));
      for (const { name, rhs } of bindings) {
        sources.set(name, shared);
        if (mayWalk(rhs)) walkers.add(name);
      }
      visit(expr.body, later);
    } else if (expr.tag === "Join") {
      visit(expr.body, later);
      visit(expr.rhs, later);
    } else if (expr.tag === "Case") {
      const branches = branchesOf(expr);
      visit(expr.scrutinee, [...branches, ...(later ?? [])]);
      const shared = sourcesOf(freeVariables(expr.scrutinee));
      for (const name of [expr.binder, ...expr.alts.flatMap((alt) => (alt.tag === "ConAlt" ? alt.fields : []))])
        sources.set(name, shared);
      for (const branch of branches) visit(branch, later);
    } else {
      // The frame outlasts even a tail call, so it also waits for the thunks that it hands over.
      const forced =
        expr.tag === "Build" || expr.tag === "Jump" ? [] : [...freeVariables(expr)].filter((name) => walkers.has(name));
      note(
        forced.flatMap((name) => sources.get(name) ?? []),
        later ?? (expr.tag === "Var" ? undefined : []),
      );
      note(sourcesOf(walkedBy(expr, !later)), later ?? (expr.tag === "Prim" ? [] : undefined));
    }
  }

  function note(inputs: readonly string[], later: readonly Expr[] | undefined): void {
    for (const input of inputs) {
      walked.add(input);
      holds ||= later !== undefined && !later.some((rest) => freeVariables(rest).has(input));
    }
  }

  visit(fn.body, undefined);
  return { walked, holds };
}
