/** As float-lets, for a top-level function. The bindings that come out of it have nowhere to go but the top level. */

import { Core } from "../../ir/optimise/core.ts";
import { substitute } from "../../ir/optimise/support/copy.ts";
import { isStaticValue } from "../../ir/optimise/support/summaries.ts";
import { type Bind, bindingsIn, define, type Expr, variable } from "../../ir/optimise/support/syntax.ts";
import { entryOf } from "../../ir/shared/module-header.ts";
import { derivedName } from "../../ir/shared/names.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { uncover } from "./support/hidden-values.ts";

/** An action's bindings hold all the steps that it has taken. While they stay inside it, they can be freed with it. */
function isAction(value: Expr): boolean {
  return value.tag === "Lambda" && value.action === true && value.params.length === 1;
}

/** These may be relied on as values, which they are only in a let. */
function wouldBecomeThunk({ rhs }: Bind): boolean {
  return rhs.tag === "Var" || (rhs.tag === "Build" && !isStaticValue(rhs));
}

export const floatToTop = defineTopDownPass({
  name: "float-to-top",
  from: Core,
  to: Core,
  optional: true,
  summary: "Makes top-level definitions of the lets that hide a top-level function.",
  rule: "f = let y = e in \\x -> b  ⇒  $lf@y = e;  f = \\x -> b[y := $lf@y]",
  environment: () => undefined,
  cases: {
    Define: (node, _, __, context) => {
      const { name, rhs, role } = node.binding;
      // At the top level, the entry's bindings would live as long as the program.
      const found = role || name === entryOf(context.program) ? undefined : uncover(rhs);
      const floated = found?.layers.flatMap(bindingsIn) ?? [];
      if (!found || found.value.tag === "Build" || isAction(found.value) || floated.some(wouldBecomeThunk)) return node;
      const globalFor = ({ name: local }: Bind): string =>
        definitionsOf(context).unused(`${derivedName("$l", name)}@${local}`);
      const globals = floated.map((binding) => ({ binding, global: globalFor(binding) }));
      const renaming = globals.map(({ binding, global }) => [binding.name, variable(global)] as const);
      const defined = globals.map(({ binding, global }) =>
        define({ ...binding, name: global, occurs: undefined, rhs: substitute(binding.rhs, renaming) }),
      );
      return [...defined, { ...node, binding: { ...node.binding, rhs: substitute(found.value, renaming) } }];
    },
  },
});
