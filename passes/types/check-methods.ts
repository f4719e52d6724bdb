/** An instance that lacks a method still compiles, and fails only if the method is called. So this is a warning. */

import { quoteNames, quoteType } from "../../ir/shared/show-type.ts";
import { type ClassSummary, classOf } from "../../ir/types/support/classes.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { classesOf } from "./solver/classes.ts";

/** Without a MINIMAL pragma: every method that has no default. */
function minimalSets({ minimal, methods, defaults }: ClassSummary): readonly (readonly string[])[] {
  return minimal ?? [methods.map(({ name }) => name).filter((name) => !defaults.includes(name))];
}

export const checkMethods = defineWholePass({
  name: "check-methods",
  from: WithKinds,
  to: WithKinds,
  summary: "Warns of an instance that defines too few of its class's methods.",
  rule: "instance Eq T  ⇒  a warning: it needs == or /=",
  run: (module, context) => {
    for (const decl of module.decls) {
      if (decl.tag !== "Instance" || decl.origin !== "written") continue;
      const summary = classesOf(context).named(classOf(decl.head));
      const defined = decl.methods.flatMap((binding) => (binding.tag === "Bind" ? [binding.name] : []));
      const choices = (summary ? minimalSets(summary) : []).map((set) => set.filter((name) => !defined.includes(name)));
      if (choices.length === 0 || choices.some((missing) => missing.length === 0)) continue;
      const wording = [...new Set(choices.map((missing) => quoteNames(missing)))].join(", or else ");
      const advice = defined.length === 0 ? " Methods go after `where`, indented." : "";
      context.warn(
        decl,
        "missing-methods",
        `The instance ${quoteType(decl.head)} should also define ${wording}.${advice}`,
      );
    }
    return module;
  },
});
