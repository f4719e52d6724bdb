/** How the local variables of one definition are bound and used. */

import { isArithmetic } from "../../../ir/optimise/support/primitives.ts";
import { isWorld } from "../../../ir/optimise/support/summaries.ts";
import type { Expr } from "../../../ir/optimise/support/syntax.ts";
import { bindingsIn, subexpressions } from "../../../ir/optimise/support/syntax.ts";

export interface Uses {
  /** Bound to a lambda. */
  readonly functions: Set<string>;
  /** Used other than as the function of a call. */
  readonly escaping: Set<string>;
  /** Called from inside a thunk, or from a function other than itself. */
  readonly captured: Set<string>;
  readonly evaluated: Set<string>;
  /** Numbers and IO's token, which keep nothing else alive. */
  readonly scalars: Set<string>;
}

export function usesIn(root: Expr): Uses {
  const uses: Uses = {
    functions: new Set(),
    escaping: new Set(),
    captured: new Set(),
    evaluated: new Set(),
    scalars: new Set(),
  };
  const boundIn = new Map<string, string>();

  /** `object` names the innermost thunk or closure around `expr`. */
  function visit(expr: Expr, object: string): void {
    if (expr.tag === "Var") {
      uses.escaping.add(expr.name);
    } else if (expr.tag === "App" && expr.fn.tag === "Var") {
      if (object !== expr.fn.name && object !== boundIn.get(expr.fn.name)) uses.captured.add(expr.fn.name);
      for (const arg of expr.args) visit(arg, object);
    } else if (expr.tag === "Let" || expr.tag === "LetRec") {
      const bindings = bindingsIn(expr);
      for (const { name, rhs } of bindings) {
        boundIn.set(name, object);
        if (rhs.tag === "Lambda") uses.functions.add(name);
      }
      for (const { name, rhs } of bindings) visit(rhs, name);
      visit(expr.body, object);
    } else {
      for (const below of subexpressions(expr)) visit(below, object);
      noteRepresentations(expr, uses);
    }
  }

  visit(root, "");
  return uses;
}

/** Called bottom-up, so that what a case's binder turns out to be is passed on to its scrutinee. */
function noteRepresentations(expr: Expr, { evaluated, scalars }: Uses): void {
  if (expr.tag === "Lambda") {
    for (const param of expr.unlifted ?? []) evaluated.add(param);
    for (const param of expr.params.filter(isWorld)) scalars.add(param);
  } else if (expr.tag === "Prim" && isArithmetic(expr.name)) {
    for (const arg of expr.args) if (arg.tag === "Var") scalars.add(arg.name);
  } else if (expr.tag === "Case") {
    const { scrutinee, binder, alts } = expr;
    evaluated.add(binder);
    if (alts[0]?.tag === "LitAlt" || (scrutinee.tag === "Prim" && isArithmetic(scrutinee.name))) scalars.add(binder);
    if (scrutinee.tag === "Var" && scalars.has(binder)) scalars.add(scrutinee.name);
  }
}
