/** Whether a function's frame could keep alive a list that is being consumed. */
import { freeInAll, freeVariables } from "../../../ir/core/free-variables.ts";
import { RUNS_ACTIONS } from "../../../ir/core/primitives.ts";
import { type Bind, branchesOf, type Expr, type Lambda, splitLambda } from "../../../ir/core/syntax.ts";
import { tailsOf } from "../../../ir/core/tails.ts";

type IsBrief = (name: string) => boolean;

function isLongCall(expr: Expr, isBrief: IsBrief): boolean {
  if (expr.tag === "Prim") return expr.effect && RUNS_ACTIONS.has(expr.name);
  return expr.tag === "App" && !(expr.fn.tag === "Var" && isBrief(expr.fn.name));
}

/** What a frame does itself: everything but the insides of its thunks and closures. */
function stepsOf(expr: Expr, steps: Expr[] = []): Expr[] {
  if (expr.tag === "Let" || expr.tag === "LetRec") return stepsOf(expr.body, steps);
  if (expr.tag === "Join") return stepsOf(expr.rhs, stepsOf(expr.body, steps));
  if (expr.tag === "Case") for (const part of [expr.scrutinee, ...branchesOf(expr)]) stepsOf(part, steps);
  else steps.push(expr);
  return steps;
}

/** A group of functions may walk along an argument if it loops over more than numbers, or calls what may. */
export function mayWalk(group: readonly Bind[], isBrief: IsBrief): boolean {
  const names = new Set(group.map(({ name }) => name));
  const isMember = (name: string): boolean => names.has(name);
  return group.some(({ rhs }) => {
    const { body } = splitLambda(rhs);
    const loops = tailsOf(body).some((tail) => tail.tag === "App" && tail.fn.tag === "Var" && isMember(tail.fn.name));
    return loops || stepsOf(body).some((step) => isLongCall(step, (name) => isMember(name) || isBrief(name)));
  });
}

/** True if it waits for a long computation on one of its inputs, and has no further use for that input. */
export function holdsWhileWaiting(fn: Lambda, scalars: ReadonlySet<string>, isBrief: IsBrief): boolean {
  /** For each variable, the parameters and captured variables that it may share cells with. */
  const sources = new Map([...fn.params, ...freeVariables(fn)].map((input) => [input, [input]]));
  const thunks = new Set<string>();
  const sourcesOf = (names: Iterable<string>): string[] => [
    ...new Set([...names].flatMap((name) => (scalars.has(name) ? [] : (sources.get(name) ?? [])))),
  ];

  /** `later` is what will run once `expr` has a value. Without any, nothing waits. */
  function holds(expr: Expr, later: readonly Expr[] | undefined): boolean {
    switch (expr.tag) {
      case "Let":
      case "LetRec": {
        const bindings = expr.tag === "Let" ? [expr.binding] : expr.bindings;
        const shared = sourcesOf(freeInAll(bindings.map(({ rhs }) => rhs)));
        for (const { name, rhs } of bindings) {
          sources.set(name, shared);
          if (stepsOf(rhs).some((step) => isLongCall(step, isBrief))) thunks.add(name);
        }
        return holds(expr.body, later);
      }
      case "Join":
        return holds(expr.body, later) || holds(expr.rhs, later);
      case "Case": {
        const branches = branchesOf(expr);
        if (holds(expr.scrutinee, [...branches, ...(later ?? [])])) return true;
        const shared = sourcesOf(freeVariables(expr.scrutinee));
        for (const name of [expr.binder, ...expr.alts.flatMap((alt) => (alt.tag === "ConAlt" ? alt.fields : []))])
          sources.set(name, shared);
        return branches.some((branch) => holds(branch, later));
      }
      default: {
        const isLong = expr.tag === "Var" ? thunks.has(expr.name) : isLongCall(expr, isBrief);
        if (!isLong || (!later && expr.tag !== "Prim")) return false;
        const used = expr.tag === "Var" ? (sources.get(expr.name) ?? []) : sourcesOf(freeVariables(expr));
        return used.some((input) => !later?.some((rest) => freeVariables(rest).has(input)));
      }
    }
  }

  return holds(fn.body, undefined);
}
