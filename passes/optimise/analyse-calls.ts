/**
 * `catch` runs its action once, and a loop always gives its body a counter and IO's token together. A caller that
 * knows so can pass a better function: see expand-arguments. After "Modular, higher-order cardinality analysis in
 * theory and practice" (Sergey, Vytiniotis and Peyton Jones, 2014).
 */

import { Core } from "../../ir/optimise/core.ts";
import { groupsOf } from "../../ir/optimise/support/recursion.ts";
import { type Bind, bindingsOf, type Module, splitLambda } from "../../ir/optimise/support/syntax.ts";
import { displayName } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { callsOf } from "./support/calls.ts";

/** The bindings whose findings change. A callee is analysed before its callers. */
function analyse(context: Context<Module>): ReadonlyMap<string, Bind> {
  const definitions = definitionsOf(context);
  const changed = new Map<string, Bind>();
  for (const { members, recursive } of groupsOf(bindingsOf(context.program))) {
    if (recursive) for (const member of members) definitions.add({ ...member, calls: undefined });
    for (const binding of members) {
      const analysed = { ...binding, calls: callsOf(binding, definitions) };
      if (JSON.stringify(analysed.calls) !== JSON.stringify(binding.calls)) changed.set(binding.name, analysed);
      if (recursive || changed.has(binding.name)) definitions.add(analysed);
    }
  }
  return changed;
}

function describe({ rhs, calls }: Bind): string {
  const called = splitLambda(rhs).params.flatMap((param, i) => {
    const use = calls?.[i];
    return use?.args
      ? [`${displayName(param)} ${use.once ? "at most once, " : ""}with ${use.args} or more arguments`]
      : [];
  });
  return `It only calls ${called.join("; ")}.`;
}

export const analyseCalls = defineTopDownPass({
  name: "analyse-calls",
  from: Core,
  to: Core,
  optional: true,
  summary: "Finds the parameters of top-level functions that are only ever called, and with how many arguments.",
  rule: "f = \\g x -> g x x  ⇒  the same, noting that g is called once, with 2 arguments",
  environment: analyse,
  cases: {
    Define: (node, changed, _, context) => {
      const binding = changed.get(node.binding.name) ?? node.binding;
      if (binding.calls && context.wantsRemarks) context.remark(node, describe(binding), { calls: binding.calls });
      return binding === node.binding ? node : { ...node, binding };
    },
  },
});
