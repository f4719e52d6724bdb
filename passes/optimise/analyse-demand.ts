/**
 * Evaluating early what is sure to be evaluated anyway can change which of two exceptions is thrown. Haskell allows
 * that: a pure expression has a set of exceptions, of which any one may be seen. Effects keep their order.
 */

import { required } from "../../ir/kit/required.ts";
import { Core } from "../../ir/optimise/core.ts";
import { type Bind, type Module, splitLambda } from "../../ir/optimise/support/syntax.ts";
import { displayName, isGlobal } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { type DemandFindings, Demands, demandedArguments, findingsFor } from "./support/demand-findings.ts";
import { demandsIn } from "./support/strictness.ts";

const analyse = (context: Context<Module>) => demandsIn(context.program, definitionsOf(context));

function describe({ rhs }: Bind, { strictIn, strictFields, diverges }: DemandFindings): string {
  if (diverges) return "It never returns.";
  const strict = splitLambda(rhs).params.flatMap((param, i) => {
    const fields = strictFields?.[i]?.join(", ");
    return strictIn?.[i] ? [`${displayName(param)}${fields ? ` (and its fields ${fields})` : ""}`] : [];
  });
  return `It is strict in ${strict.join(", ") || "no argument"}.`;
}

export const analyseDemand = defineTopDownPass({
  name: "analyse-demand",
  from: Core,
  to: Core,
  optional: true,
  summary: "Finds the parameters, lets and fields that are sure to be evaluated.",
  rule: "f = \\x y -> case x of …  ⇒  f {- demands SL -} = \\x y -> case x of …",
  environment: () => new Demands(),
  cases: {
    Define: (node, _, walk, context) =>
      walk.children(node, required(context.derive(analyse).get(node.binding.name), "the demands of each definition")),
    Bind: (node, found, walk, context) => {
      const findings = findingsFor(node.name, found);
      const { strictIn } = findings;
      if (strictIn && isGlobal(node.name)) context.remark(node, describe(node, findings), { strictIn });
      return { ...walk.children(node, found), ...findings };
    },
    Build: (node, found, walk) => {
      const demanded = demandedArguments(node, found);
      return demanded || node.demanded ? { ...walk.children(node, found), demanded } : walk.children(node, found);
    },
  },
});
