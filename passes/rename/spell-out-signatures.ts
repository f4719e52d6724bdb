/** A signature can hide what the ordinary syntax shows: a parameter inside a kind, or a field inside parentheses. */

import type { Node } from "../../ir/kit/node.ts";
import { Associated } from "../../ir/rename/associated.ts";
import { splitFunctionType } from "../../ir/shared/types.ts";
import type { Context } from "../kit/context.ts";
import { defineWholePass } from "../kit/pass.ts";

type Data = Node<Associated, "Data">;

export const spellOutSignatures = defineWholePass({
  name: "spell-out-signatures",
  from: Associated,
  to: Associated,
  summary: "Names the parameters that a data type's kind implies, and lists all the fields of a GADT constructor.",
  rule: "data T :: Type -> Type where K :: a -> (b -> T a)   ⇒   data T t where K :: a -> b -> T a",
  run: (module, context) => {
    const decls = module.decls.map((decl) =>
      decl.tag === "Data"
        ? { ...decl, ...context.within(decl, () => heading(decl, context)), variants: decl.variants.map(withAllFields) }
        : decl,
    );
    return { ...module, decls };
  },
});

function heading({ parameters, kind }: Data, context: Context): Pick<Data, "parameters" | "kind"> {
  if (!kind) return { parameters };
  const { parameters: kinds, result } = splitFunctionType(kind);
  const unnamed = kinds.map((own) => ({ tag: "TypeBinder", name: context.fresh("t"), kind: own }) as const);
  return { parameters: [...parameters, ...unnamed], kind: result };
}

function withAllFields(variant: Node<Associated, "Variant">): Node<Associated, "Variant"> {
  if (!variant.result || variant.fields.some(({ label }) => label !== undefined)) return variant;
  const { parameters, result } = splitFunctionType(variant.result);
  const more = parameters.map((type) => ({ tag: "Field", type, span: type.span }) as const);
  return { ...variant, fields: [...variant.fields, ...more], result };
}
