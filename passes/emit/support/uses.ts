/** How the local variables of one definition are bound and used. */

import type { Expr } from "../../../ir/optimise/support/syntax.ts";
import { bindingsIn, subexpressions } from "../../../ir/optimise/support/syntax.ts";

export interface Uses {
  /** Bound to a lambda. */
  readonly functions: Set<string>;
  /** Used other than as the function of a call. */
  readonly escaping: Set<string>;
  /** Called from inside a thunk, or from a function other than itself. */
  readonly captured: Set<string>;
}

export function usesIn(root: Expr): Uses {
  const uses: Uses = {
    functions: new Set(),
    escaping: new Set(),
    captured: new Set(),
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
    }
  }

  visit(root, "");
  return uses;
}
