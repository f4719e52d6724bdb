/** Forty synonyms that each double the last are short to write, and later passes expand declarations in full. */

import type { Node } from "../../ir/kit/node.ts";
import type { Type } from "../../ir/shared/type-syntax.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { classesOf } from "./solver/classes.ts";
import { unlessTooLarge } from "./terms/budget.ts";
import { TypeWriter } from "./terms/write.ts";

/** Inference watches over the types of values itself. */
function typesDeclaredBy(decl: Node<WithKinds, "Decl">): readonly Type[] {
  if (decl.tag === "TypeSynonym") return [decl.body];
  if (decl.tag === "DataType") return decl.constructors.map(({ signature }) => signature);
  if (decl.tag === "Class") return [...decl.superclasses, ...decl.methods.map(({ type }) => type)];
  return decl.tag === "Instance" ? [decl.head, ...decl.context] : [];
}

export const checkTypeSizes = defineWholePass({
  name: "check-type-sizes",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects a declaration whose synonyms expand to an enormous type.",
  rule: "type T1 = (T0, T0);  …;  type T40 = (T39, T39)  ⇒  an error",
  run: (module, context) => {
    const { reader } = classesOf(context);
    for (const decl of module.decls) {
      unlessTooLarge(
        () => typesDeclaredBy(decl).map((type) => new TypeWriter().writeExpanded(reader.read(type))),
        (message) => context.abort(decl, "type-too-large", message),
      );
    }
    return module;
  },
});
