/** A quick look at a definition's calls, which spares most definitions a walk by the passes that are about calls. */
import { remembered } from "../../../ir/kit/remembered.ts";
import { bindingsIn, type Expr, subexpressions } from "../../../ir/optimise/support/syntax.ts";
import { isGlobal } from "../../../ir/shared/names.ts";

export interface Census {
  /** For each global that is called, the most arguments that a call gives it. */
  readonly globals: ReadonlyMap<string, number>;
  /** Something is given arguments that it has no parameters for: an expression, or a local function. */
  readonly hasLocalSurplus: boolean;
}

export const censusOf = remembered((root: Expr): Census => {
  const calls = new Map<string, number>();
  const arities = new Map<string, number>();
  let callsExpression = false;
  const visit = (expr: Expr): void => {
    if (expr.tag === "App" && expr.fn.tag !== "Var") callsExpression = true;
    else if (expr.tag === "App" && expr.fn.tag === "Var")
      calls.set(expr.fn.name, Math.max(expr.args.length, calls.get(expr.fn.name) ?? 0));
    else if (expr.tag === "Let" || expr.tag === "LetRec")
      for (const { name, rhs } of bindingsIn(expr)) if (rhs.tag === "Lambda") arities.set(name, rhs.params.length);
    for (const below of subexpressions(expr)) if (below.tag !== "Var" && below.tag !== "Lit") visit(below);
  };
  visit(root);
  return {
    globals: new Map([...calls].filter(([name]) => isGlobal(name))),
    hasLocalSurplus: callsExpression || [...arities].some(([name, arity]) => (calls.get(name) ?? 0) > arity),
  };
});
