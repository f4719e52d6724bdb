/**
 * "Cheap eagerness" (Faxén, 2000): a few sums of values that are already evaluated cannot fail, and take less time
 * than allocating a thunk for them would. It also stops counters from growing into chains of thunks.
 */
import { Flat } from "../../ir/52-flat.ts";
import { isQuick } from "../../ir/core/primitives.ts";
import { branchesOf, type Expr, evaluate, isAtom } from "../../ir/core/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";

const MOST_STEPS = 8;

/** The steps that evaluating `expr` takes at most, or Infinity if it might call or force anything. */
function stepsOf(expr: Expr, evaluated: Set<string>, depth = 0): number {
  const last = expr.tag === "Prim" ? expr.args.at(-1) : undefined;
  if (depth > MOST_STEPS) return Number.POSITIVE_INFINITY;
  if (expr.tag === "Var") return evaluated.has(expr.name) ? 0 : Number.POSITIVE_INFINITY;
  if (isAtom(expr) || expr.tag === "Build") return 0;
  if (expr.tag === "Prim" && isQuick(expr.name, last?.tag === "Lit" ? last : undefined)) return 1;
  if (expr.tag !== "Case" || expr.alts.length > 2) return Number.POSITIVE_INFINITY;
  const first = stepsOf(expr.scrutinee, evaluated, depth + 1);
  evaluated.add(expr.binder);
  return first > MOST_STEPS
    ? first
    : first + Math.max(...branchesOf(expr).map((branch) => stepsOf(branch, evaluated, depth + 1)), 0);
}

export const speculate = defineTopDownPass({
  name: "speculate",
  from: Flat,
  to: Flat,
  optional: true,
  summary: "Evaluates a let at once when that is cheaper than making its thunk, and cannot fail.",
  rule: "let m = intAdd# n 1# in body  ⇒  let !m = intAdd# n 1# in body",
  environment: () => new Set<string>(),
  cases: {
    Define: (node, _, walk) => walk.children(node, new Set()),
    Lambda: (node, evaluated, walk) => {
      for (const param of node.unlifted ?? []) evaluated.add(param);
      return walk.children(node, evaluated);
    },
    Case: (node, evaluated, walk) => walk.children(node, evaluated.add(node.binder)),
    Let: (node, evaluated, walk) => {
      const { name, rhs } = node.binding;
      const isThunk = rhs.tag === "Prim" || rhs.tag === "Case";
      if (!isThunk || stepsOf(rhs, evaluated) > MOST_STEPS) return walk.children(node, evaluated);
      return evaluate(name, rhs, walk(node.body, evaluated.add(name)));
    },
  },
});
