/** A value of unlifted type is never a thunk, so a binding of one is evaluated before the body of its `let`. */
import { Typed } from "../../ir/33-typed.ts";
import type { Type } from "../../ir/haskell/type-syntax.ts";
import { isUnliftedTypeName, splitTypeApp } from "../../ir/haskell/types.ts";
import type { Out } from "../../ir/types/syntax.ts";
import { definePass } from "../kit/pass.ts";
import { type Declarations, declarationsOf } from "../shared/declarations.ts";

/** Only the head matters, so the arguments of a data type are left unexpanded. */
function isUnlifted(declarations: Declarations, type: Type): boolean {
  if (type.tag === "Forall") return type.context.length === 0 && isUnlifted(declarations, type.body);
  const { name = "" } = splitTypeApp(type);
  return declarations.synonym(name)
    ? isUnlifted(declarations, declarations.expandSynonyms(type))
    : isUnliftedTypeName(name);
}

function bindsUnlifted(declarations: Declarations, binding: Out<"Binding">): boolean {
  if (binding.tag === "Bind") return binding.signature !== undefined && isUnlifted(declarations, binding.signature);
  return (
    binding.tag === "BindPattern" && [binding, ...binding.signatures].some(({ type }) => isUnlifted(declarations, type))
  );
}

function force(declarations: Declarations, binding: Out<"Binding">): Out<"Binding"> {
  const bang = (pattern: Out<"Pattern">): Out<"Pattern"> =>
    pattern.tag === "PBang" ? pattern : { tag: "PBang", pattern };
  if (binding.tag === "BindPattern") return { ...binding, pattern: bang(binding.pattern) };
  if (binding.tag !== "Bind" || !binding.signature) return binding;
  const { name, rhs, span } = binding;
  const type = declarations.expandSynonyms(binding.signature);
  return {
    tag: "BindPattern",
    pattern: bang({ tag: "PVar", name, span }),
    type,
    signatures: [{ name, type }],
    rhs,
    span,
  };
}

export const forceUnliftedBindings = definePass({
  name: "force-unlifted-bindings",
  from: Typed,
  to: Typed,
  summary: "Puts a bang on each binding of unlifted type.",
  rule: "let n = x +# 1# in e  ⇒  let !n = x +# 1# in e",
  cases: {
    Group: (group, context) => {
      const declarations = declarationsOf(context);
      const unlifted = group.bindings.find((binding) => bindsUnlifted(declarations, binding));
      if (!unlifted) return group;
      if (group.recursive)
        context.error(unlifted, "unlifted-binding", "A value of unlifted type cannot be defined recursively.");
      return { ...group, bindings: group.bindings.map((binding) => force(declarations, binding)) };
    },
    Values: (decl, context) => {
      const unlifted = decl.group.bindings.find((binding) => bindsUnlifted(declarationsOf(context), binding));
      if (unlifted)
        context.error(unlifted, "unlifted-binding", "A value of unlifted type cannot be bound at the top level.");
      return decl;
    },
  },
});
