/**
 * A function in a state or IO monad takes its arguments, allocates a closure, and returns it to be called at once.
 * Given the last argument from the start, it allocates nothing, and its recursive calls are known and saturated.
 */

import { Core } from "../../ir/optimise/core.ts";
import { groupsOf } from "../../ir/optimise/support/recursion.ts";
import { bindingsOf, call, type Expr, type Fresh, splitLambda, variable } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { Arities } from "./support/arity.ts";

function expand(rhs: Expr, extra: readonly string[], fresh: Fresh): Expr {
  if (extra.length === 0) return rhs;
  const { params, body } = splitLambda(rhs);
  const added = extra.map(fresh);
  return {
    ...(rhs.tag === "Lambda" && rhs),
    tag: "Lambda",
    params: [...params, ...added],
    body: call(body, added.map(variable)),
  };
}

export const raiseArity = defineTopDownPass({
  name: "raise-arity",
  from: Core,
  to: Core,
  optional: true,
  summary: "Gives a function the parameters of the function that it returns, where no work is repeated.",
  rule: "\\x -> case x of A -> \\s -> e  ⇒  \\x s -> (case x of A -> \\s -> e) s",
  environment: (context) => {
    const arities = new Arities(definitionsOf(context));
    for (const { members, recursive } of groupsOf(bindingsOf(context.program))) arities.solve(members, recursive);
    return arities;
  },
  cases: {
    Let: (node, arities, walk) => arities.withGroup([node.binding], false, () => walk.children(node, arities)),
    LetRec: (node, arities, walk) => arities.withGroup(node.bindings, true, () => walk.children(node, arities)),
    Bind: (node, arities, walk, { fresh }) => {
      const inside = node.rhs.tag === "Lambda" ? walk.children(node.rhs, arities) : walk(node.rhs, arities);
      const rhs = expand(inside, arities.extraFor(node), fresh);
      return rhs === node.rhs ? node : { ...node, rhs };
    },
    Lambda: (node, arities, walk, { fresh }) => {
      const wanted = arities.wantedBy(node.body, false);
      return expand(walk.children(node, arities), wanted === "any" ? [] : wanted, fresh);
    },
  },
});
