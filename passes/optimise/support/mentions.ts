import type { Expr } from "../../../ir/optimise/support/syntax.ts";
import { subexpressions } from "../../../ir/optimise/support/syntax.ts";

/** How often each variable is written in `expr`. */
export function countMentions(expr: Expr, counts = new Map<string, number>()): Map<string, number> {
  if (expr.tag === "Var") counts.set(expr.name, (counts.get(expr.name) ?? 0) + 1);
  for (const below of subexpressions(expr)) countMentions(below, counts);
  return counts;
}
