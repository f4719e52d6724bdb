/** Telling the bindings whose values cannot be thunks. */
import type { Type } from "../../../ir/shared/type-syntax.ts";
import { isUnliftedTypeName, splitTypeApp } from "../../../ir/shared/types.ts";
import type { Out } from "../../../ir/types/support/syntax.ts";
import type { Declarations } from "../../shared/declarations.ts";

/** Only the head matters, so the arguments of a data type are left unexpanded. */
function isUnlifted(declarations: Declarations, type: Type): boolean {
  if (type.tag === "Forall") return type.context.length === 0 && isUnlifted(declarations, type.body);
  const { name } = splitTypeApp(type);
  return name !== undefined && declarations.synonym(name)
    ? isUnlifted(declarations, declarations.expandSynonyms(type))
    : isUnliftedTypeName(name);
}

export function bindsUnlifted(declarations: Declarations, binding: Out<"Binding">): boolean {
  if (binding.tag === "Bind") return binding.signature !== undefined && isUnlifted(declarations, binding.signature);
  return (
    binding.tag === "BindPattern" && [binding, ...binding.signatures].some(({ type }) => isUnlifted(declarations, type))
  );
}
