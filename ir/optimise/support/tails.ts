/** The tails of an expression are the parts that may give its value: what remains below its lets, cases and joins. */
import { branchesOf, type Expr, mapBranches } from "./syntax.ts";

/** Jumps are left out: the tails of their join points stand for them. */
export function tailsOf(expr: Expr, tails: Expr[] = []): Expr[] {
  if (expr.tag === "Case") for (const branch of branchesOf(expr)) tailsOf(branch, tails);
  else if (expr.tag === "Let" || expr.tag === "LetRec") tailsOf(expr.body, tails);
  else if (expr.tag === "Join") tailsOf(expr.body, tailsOf(expr.rhs, tails));
  else if (expr.tag !== "Jump") tails.push(expr);
  return tails;
}

export function mapTails(expr: Expr, change: (tail: Expr) => Expr): Expr {
  switch (expr.tag) {
    case "Case":
      return mapBranches(expr, (branch) => mapTails(branch, change));
    case "Let":
    case "LetRec":
      return { ...expr, body: mapTails(expr.body, change) };
    case "Join":
      return { ...expr, rhs: mapTails(expr.rhs, change), body: mapTails(expr.body, change) };
    case "Jump":
      return expr;
    default:
      return change(expr);
  }
}
