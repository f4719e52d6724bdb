/** A value of unlifted type is never a thunk, so a binding of one is evaluated before the body of its `let`. */

import type { Out } from "../../ir/types/support/syntax.ts";
import { Typed } from "../../ir/types/typed.ts";
import { definePass } from "../kit/pass.ts";
import { type Declarations, declarationsOf } from "../shared/declarations.ts";
import { bindsUnlifted } from "./support/unlifted.ts";

export const forceUnliftedBindings = definePass({
  name: "force-unlifted-bindings",
  from: Typed,
  to: Typed,
  summary: "Puts a bang on each binding of unlifted type.",
  rule: "let n = x +# 1# in e  ⇒  let !n = x +# 1# in e",
  cases: {
    Group: (group, context) => {
      const declarations = declarationsOf(context);
      if (!group.bindings.some((binding) => bindsUnlifted(declarations, binding))) return group;
      return { ...group, bindings: group.bindings.map((binding) => force(declarations, binding)) };
    },
  },
});

function force(declarations: Declarations, binding: Out<"Binding">): Out<"Binding"> {
  const bang = (pattern: Out<"Pattern">): Out<"Pattern"> =>
    pattern.tag === "PBang" ? pattern : { tag: "PBang", pattern };
  if (binding.tag === "BindPattern") return { ...binding, pattern: bang(binding.pattern) };
  if (binding.tag !== "Bind" || !binding.signature) return binding;
  const { name, rhs, span } = binding;
  const [pattern, type] = [bang({ tag: "PVar", name, span }), declarations.expandSynonyms(binding.signature)];
  return { tag: "BindPattern", pattern, type, signatures: [{ name, type }], rhs, span };
}
