/**
 * Evaluating early what is sure to be evaluated anyway can change which of two exceptions is thrown. Haskell allows
 * that, but a student would not expect it of -O1. So in a module that can catch exceptions, a function is taken to
 * be strict only in what it evaluates first.
 */
import { Core } from "../../ir/optimise/core.ts";
import { groupsOf } from "../../ir/optimise/support/recursion.ts";
import { bindingsOf, type Module } from "../../ir/optimise/support/syntax.ts";
import { displayName, isGlobal } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { demands, EVERYTHING } from "./support/demand.ts";
import { canCatch, Strictness } from "./support/strictness.ts";

function analyse(context: Context<Module>): Strictness {
  const strictness = new Strictness(definitionsOf(context), canCatch(context.program));
  for (const { members, recursive } of groupsOf(bindingsOf(context.program)))
    strictness.analyseGroup(members, recursive);
  return strictness;
}

export const analyseDemand = defineTopDownPass({
  name: "analyse-demand",
  from: Core,
  to: Core,
  optional: true,
  summary: "Finds the parameters and lets that are sure to be evaluated.",
  rule: "f = \\x y -> case x of …  ⇒  f {- demands SL -} = \\x y -> case x of …",
  environment: analyse,
  cases: {
    Bind: (node, strictness, walk, context) => {
      const { params = [], demand = undefined } = strictness.signatures.get(node) ?? {};
      const diverges = demand === EVERYTHING || undefined;
      // The message of an error is better left a thunk: it is seldom wanted.
      const strictIn =
        demand && params.length > 0 ? params.map((param) => !diverges && demands(demand, param)) : undefined;
      if (strictIn && isGlobal(node.name)) {
        const strict = params.filter((_, i) => strictIn[i]).map(displayName);
        context.remark(
          node,
          diverges ? "It never returns." : `It is strict in ${strict.join(", ") || "no argument"}.`,
          { strictIn },
        );
      }
      return {
        ...walk.children(node, strictness),
        strictIn,
        diverges,
        demanded: strictness.demanded.has(node) || undefined,
      };
    },
  },
});
