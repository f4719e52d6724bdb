/** Inlining every member of a recursive group would never end. One member of each cycle is kept back. */
import { Core } from "../../ir/optimise/core.ts";
import { groupsOf, loopBreakersOf } from "../../ir/optimise/support/recursion.ts";
import { bindingsOf } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";

export const chooseLoopBreakers = defineTopDownPass({
  name: "choose-loop-breakers",
  from: Core,
  to: Core,
  optional: true,
  summary: "Marks the top-level bindings that must not be inlined, so that inlining recursive ones ends.",
  rule: "even = … odd …; odd = … even …  ⇒  even {- loop breaker -} = … odd …; odd = … even …",
  environment: (context) => new Set(groupsOf(bindingsOf(context.program)).flatMap(loopBreakersOf)),
  cases: {
    Define: (node, breakers) => {
      const loopBreaker = breakers.has(node.binding) || undefined;
      return loopBreaker === node.binding.loopBreaker ? node : { ...node, binding: { ...node.binding, loopBreaker } };
    },
  },
});
