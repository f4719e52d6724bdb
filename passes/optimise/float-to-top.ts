/** As float-lets, for a top-level function. The bindings that come out of it have nowhere to go but the top level. */
import { Core } from "../../ir/optimise/core.ts";
import { substitute } from "../../ir/optimise/support/copy.ts";
import { bindingsIn, define, variable } from "../../ir/optimise/support/syntax.ts";
import { derivedName } from "../../ir/shared/names.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { uncover } from "./support/hidden-values.ts";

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
      // At the top level, main's bindings would live as long as the program.
      const found = role || name === "Main.main" ? undefined : uncover(rhs);
      if (!found || found.value.tag === "Build") return node;
      const floated = found.layers.flatMap(bindingsIn);
      const globalFor = (local: string): string => definitionsOf(context).unused(`${derivedName("$l", name)}@${local}`);
      const renaming = floated.map((binding) => [binding.name, variable(globalFor(binding.name))] as const);
      const defined = floated.map((each) =>
        define({ ...each, name: globalFor(each.name), occurs: undefined, rhs: substitute(each.rhs, renaming) }),
      );
      return [...defined, { ...node, binding: { ...node.binding, rhs: substitute(found.value, renaming) } }];
    },
  },
});
