/**
 * A strict or unlifted binding is evaluated before the body of its `let`. The top level has no body to come before,
 * and a value that is not a thunk cannot wait for itself.
 */

import { forEachNode } from "../../ir/kit/traverse.ts";
import type { Out } from "../../ir/types/support/syntax.ts";
import { Typed } from "../../ir/types/typed.ts";
import { defineWholePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { bindsUnlifted } from "./support/unlifted.ts";

export const checkStrictBindings = defineWholePass({
  name: "check-strict-bindings",
  from: Typed,
  to: Typed,
  summary: "Rejects a strict or unlifted binding at the top level, and a recursive unlifted one.",
  rule: "let n = n +# 1# in e  ⇒  an error",
  run: (module, context) => {
    const isUnlifted = (binding: Out<"Binding">): boolean => bindsUnlifted(declarationsOf(context), binding);
    for (const binding of module.decls.flatMap((decl) => (decl.tag === "Values" ? decl.group.bindings : []))) {
      if (isUnlifted(binding))
        context.error(binding, "unlifted-binding", "A value of unlifted type cannot be bound at the top level.");
      else if (binding.tag === "BindPattern" && binding.pattern.tag === "PBang")
        context.error(binding, "strict-binding", "A binding at the top level cannot have a bang.");
    }
    forEachNode(Typed, module, (node) => {
      const unlifted = node.tag === "Group" && node.recursive && node.bindings.find(isUnlifted);
      if (unlifted)
        context.error(unlifted, "unlifted-binding", "A value of unlifted type cannot be defined recursively.");
    });
    return module;
  },
});
