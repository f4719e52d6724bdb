/** A binding is measured once, where it is defined, so that each call site has only a sum to do. */
import { Core } from "../../ir/optimise/core.ts";
import type { Guidance } from "../../ir/optimise/support/syntax.ts";
import { unfoldingSettings } from "../../ir/optimise/support/unfolding-settings.ts";
import { displayName, isGlobal } from "../../ir/shared/names.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { walkWithLocals } from "../shared/scoped-cases.ts";
import { Flags } from "../shared/services.ts";
import { guidanceFor } from "./support/measure.ts";

function describe({ arity, size, argDiscounts, resultDiscount }: Guidance): string {
  if (size === undefined) return `arity ${arity}, too big to inline`;
  return `arity ${arity}, size ${size}, argument discounts [${argDiscounts.join(", ")}], result discount ${resultDiscount}`;
}

export const sizeUnfoldings = defineTopDownPass({
  name: "size-unfoldings",
  from: Core,
  to: Core,
  optional: true,
  summary: "Gives each binding its size, a discount for each argument, and a discount for its result.",
  rule: "twice = \\f g x -> f (g x)  ⇒  twice {- size 4 [6,6,0] 0 -} = \\f g x -> f (g x)",
  environment: (context) => unfoldingSettings(context.use(Flags)),
  cases: {
    Let: walkWithLocals,
    LetRec: walkWithLocals,
    Bind: (node, settings, walk, context) => {
      const guidance = guidanceFor(node.rhs, settings, definitionsOf(context));
      const binding = walk.children(node, settings);
      if (node.guidance && describe(node.guidance) === describe(guidance)) return binding;
      if (context.wantsRemarks && (isGlobal(node.name) || guidance.arity > 0)) {
        const [subject, data] = [displayName(node.name), { ...guidance, size: guidance.size ?? null }];
        context.remark(node, `${subject} has ${describe(guidance)}.`, data, subject);
      }
      return { ...binding, guidance };
    },
  },
});
