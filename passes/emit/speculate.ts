/**
 * "Cheap eagerness" (Faxén, 2000): a few sums of values that are already evaluated cannot fail, and take less time
 * than allocating a thunk for them would. Where the compiler cannot tell whether they are evaluated, the program
 * looks. This also stops a lazy counter from growing into a chain of thunks.
 */

import { Flat } from "../../ir/emit/flat.ts";
import { copy } from "../../ir/optimise/support/copy.ts";
import { isQuick } from "../../ir/optimise/support/primitives.ts";
import { branchesOf, type Expr, evaluate, isAtom, letIn, variable } from "../../ir/optimise/support/syntax.ts";
import { isGlobal } from "../../ir/shared/names.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { knownValuesIn } from "./support/known-values.ts";

const MOST_STEPS = 10;
const MOST_CHECKS = 3;

/** The variables that `rhs` forces, if it does nothing else but a little arithmetic. */
function forcedBy(rhs: Expr, evaluated: ReadonlySet<string>): string[] | undefined {
  const forced = new Set<string>();
  const bound = new Set<string>();
  let steps = 0;

  function isCheap(expr: Expr): boolean {
    if (expr.tag === "Var" && !evaluated.has(expr.name) && !bound.has(expr.name)) forced.add(expr.name);
    if (isAtom(expr) || expr.tag === "Build") return true;
    if (expr.tag === "Case") bound.add(expr.binder);
    if (expr.tag === "Case")
      return (
        ++steps <= MOST_STEPS &&
        [expr.scrutinee, ...branchesOf(expr)].every(isCheap) &&
        expr.alts.every((alt) => alt.tag === "LitAlt")
      );
    const last = expr.tag === "Prim" ? expr.args.at(-1) : undefined;
    return expr.tag === "Prim" && isQuick(expr.name, last?.tag === "Lit" ? last : undefined);
  }

  return isCheap(rhs) && forced.size <= MOST_CHECKS && ![...forced].some(isGlobal) ? [...forced] : undefined;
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
    Define: (node, _, walk, context) => walk.children(node, knownValuesIn(node.binding.rhs, context)),
    Let: (node, evaluated, walk, { fresh }) => {
      const { name, rhs } = node.binding;
      const unsure = rhs.tag === "Prim" || rhs.tag === "Case" ? forcedBy(rhs, evaluated) : undefined;
      if (!unsure) return walk.children(node, evaluated);
      if (unsure.length === 0) return evaluate(name, rhs, walk(node.body, evaluated.add(name)));

      const [label, now, later] = [fresh("bound"), fresh(name), fresh(name)];
      const jumpWith = (value: string): Expr => ({ tag: "Jump", label, args: [variable(value)] });
      const body: Expr = {
        tag: "Case",
        scrutinee: { tag: "Prim", name: "areReady", args: unsure.map(variable), effect: false },
        binder: fresh("ready"),
        alts: [{ tag: "LitAlt", kind: "int", value: "0", body: letIn(later, copy(rhs, fresh), jumpWith(later)) }],
        fallback: evaluate(now, rhs, jumpWith(now)),
      };
      return { tag: "Join", label, params: [name], rhs: walk(node.body, evaluated), body };
    },
  },
});
