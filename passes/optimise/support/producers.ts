/**
 * A producer is an expression whose list cells can all be seen:
 *
 *     P ::= []  |  rest  |  e : P  |  foldr (\x rest -> P) P source  |  a let, case or join point around producers
 *
 * where `rest` is the one that the nearest fold binds, and occurs nowhere else. Comprehensions, `map` and `filter`
 * all have this form.
 */
import { freeInAll, freeVariables } from "../../../ir/optimise/support/free-variables.ts";
import { branchesOf, type Expr, splitCall } from "../../../ir/optimise/support/syntax.ts";
import { Lists } from "../../../ir/shared/known-names.ts";
import { CONS, NIL } from "../../../ir/shared/names.ts";

/** inline-calls leaves these alone, so that fuse-lists can recognise them. expand-loops inlines them afterwards. */
export const LIST_LOOPS: ReadonlySet<string> = new Set(Object.values(Lists));

/** The arguments, if `expr` calls `name` with at least `count` of them. */
export function argumentsOf(expr: Expr | undefined, name: string, count: number): readonly Expr[] | undefined {
  const { fn, args } = expr ? splitCall(expr) : { fn: undefined, args: [] };
  return fn?.tag === "Var" && fn.name === name && args.length >= count ? args : undefined;
}

export interface Loop {
  readonly element: string;
  readonly rest: string;
  readonly body: Expr;
  readonly end: Expr;
  readonly source: Expr;
}

export function asLoop(expr: Expr): Loop | undefined {
  const [step, end, source, extra] = argumentsOf(expr, Lists.foldr, 3) ?? [];
  const [element, rest, third] = step?.tag === "Lambda" ? step.params : [];
  if (step?.tag !== "Lambda" || !element || !rest || third || !end || !source || extra) return undefined;
  return { element, rest, body: step.body, end, source };
}

/** A long literal list is better left as data. */
const LONGEST_LITERAL = 4;

/** Inside a loop every path must go on to `rest`: a left fold cannot stop early. */
export function isProducer(expr: Expr, rest?: string, cells = 0): boolean {
  const avoids = (...parts: readonly Expr[]): boolean => rest === undefined || !freeInAll(parts).has(rest);
  const goesOn = (next: Expr): boolean => isProducer(next, rest, cells);
  switch (expr.tag) {
    case "Var":
      return expr.name === rest;
    case "Build": {
      const [head, tail] = expr.args;
      if (expr.name === NIL) return rest === undefined;
      return (
        expr.name === CONS &&
        cells < LONGEST_LITERAL &&
        !!head &&
        !!tail &&
        avoids(head) &&
        isProducer(tail, rest, cells + 1)
      );
    }
    case "Let":
      return avoids(expr.binding.rhs) && goesOn(expr.body);
    case "LetRec":
      return avoids(...expr.bindings.map(({ rhs }) => rhs)) && goesOn(expr.body);
    case "Case":
      return avoids(expr.scrutinee) && branchesOf(expr).every(goesOn);
    case "Join":
      return goesOn(expr.rhs) && goesOn(expr.body);
    case "Jump":
      return avoids(...expr.args);
    default: {
      const loop = asLoop(expr);
      if (!loop || (rest !== undefined && freeVariables(loop.body).has(rest))) return false;
      return avoids(loop.source) && goesOn(loop.end) && isProducer(loop.body, loop.rest);
    }
  }
}
