/**
 * After "Compiling without continuations" (Maurer, Downen, Ariola and Peyton Jones, 2017). The outer alternatives
 * become join points first, so that only jumps are copied. It pays when a tail of the inner case is a constructor or
 * a literal, which known-case then resolves.
 */

import type { Node } from "../../ir/kit/node.ts";
import { Core } from "../../ir/optimise/core.ts";
import { copy } from "../../ir/optimise/support/copy.ts";
import { freeVariables } from "../../ir/optimise/support/free-variables.ts";
import { type Case, type Expr, type Fresh, variable } from "../../ir/optimise/support/syntax.ts";
import { mapTails, tailsOf } from "../../ir/optimise/support/tails.ts";
import { definePass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";

type JoinPoint = Omit<Node<Core, "Join">, "body">;

/** Alternatives times tails: the number of jumps that would be made. */
const MOST_JUMPS = 200;

/** The same case with a jump for each branch, and the join points that the jumps go to. */
function withJoinPoints(node: Case, fresh: Fresh): [Case, JoinPoint[]] {
  const joins: JoinPoint[] = [];
  const jumpTo = (rhs: Expr, bound: readonly string[]): Expr => {
    const params = [node.binder, ...bound].filter((name) => freeVariables(rhs).has(name));
    const label = fresh("join");
    const needsOwnBinder = params.includes(node.binder) && joins.some((join) => join.params.includes(node.binder));
    const own = needsOwnBinder ? fresh(node.binder) : node.binder;
    const renamed = needsOwnBinder ? copy(rhs, (name) => name, [[node.binder, variable(own)]]) : rhs;
    joins.push({ tag: "Join", label, params: params.map((name) => (name === node.binder ? own : name)), rhs: renamed });
    return { tag: "Jump", label, args: params.map(variable) };
  };
  const alts = node.alts.map((alt) => ({ ...alt, body: jumpTo(alt.body, alt.tag === "ConAlt" ? alt.fields : []) }));
  return [{ ...node, alts, fallback: node.fallback && jumpTo(node.fallback, []) }, joins];
}

export const caseOfCase = definePass({
  name: "case-of-case",
  from: Core,
  to: Core,
  optional: true,
  summary: "Moves a case into the branches of the case that it examines.",
  rule: "case (case e of p -> a; q -> b) of alts  ⇒  case e of p -> (case a of alts); q -> (case b of alts)",
  cases: {
    Case: (node, context) => {
      const inner = node.scrutinee;
      if (inner.tag !== "Case" && inner.tag !== "Join") return node;
      const returns = (tail: Expr): boolean => !definitionsOf(context).diverges(tail);
      const tails = tailsOf(inner).filter(returns);
      if (tails.length <= 1) return mapTails(inner, (tail) => (returns(tail) ? { ...node, scrutinee: tail } : tail));
      const pays = node.alts.length > 0 && tails.some((tail) => tail.tag === "Build" || tail.tag === "Lit");
      if (!pays || tails.length * node.alts.length > MOST_JUMPS) return node;

      const [small, joins] = withJoinPoints(node, context.fresh);
      const hole = context.fresh("hole");
      const around = (tail: Expr): Expr => copy({ ...small, scrutinee: variable(hole) }, context.fresh, [[hole, tail]]);
      const pushed = mapTails(inner, (tail) => (returns(tail) ? around(tail) : tail));
      return joins.reduceRight((body: Expr, join) => ({ ...join, body }), pushed);
    },
  },
});
