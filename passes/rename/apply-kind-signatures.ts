/** A standalone kind signature says nothing that kinds on a declaration's own parameters could not. */

import { match } from "ts-pattern";
import type { Node } from "../../ir/kit/node.ts";
import { Exported } from "../../ir/rename/exported.ts";
import { ARROW } from "../../ir/shared/names.ts";
import { defineWholePass } from "../kit/pass.ts";

type Kind = Node<Exported, "Type">;

export const applyKindSignatures = defineWholePass({
  name: "apply-kind-signatures",
  from: Exported,
  to: Exported,
  summary: "Shares out each standalone kind signature among the parameters of its declaration.",
  rule: "type T :: (Type -> Type) -> Type; data T f = …   ⇒   data T (f :: Type -> Type) :: Type = …",
  run: (module) => {
    const signatures = module.decls.filter((decl) => decl.tag === "KindSignature");
    const decls = module.decls.map((decl) => {
      if (decl.tag !== "Data" && decl.tag !== "TypeSynonym" && decl.tag !== "ClassBlock") return decl;
      let kind = signatures.find(({ name }) => name === decl.name)?.kind;
      if (!kind) return decl;
      const parameters = decl.parameters.map((parameter) => {
        const [own, rest] = (kind && sidesOfArrow(kind)) ?? [undefined, kind];
        kind = rest;
        return { ...parameter, kind: parameter.kind ?? own };
      });
      return decl.tag === "Data" ? { ...decl, parameters, kind: decl.kind ?? kind } : { ...decl, parameters };
    });
    return { ...module, decls };
  },
});

function sidesOfArrow(kind: Kind): [Kind, Kind] | undefined {
  return match(kind)
    .with(
      { tag: "TypeApp", fn: { tag: "TypeApp", fn: { tag: "TypeCon", name: ARROW } } },
      ({ fn, arg }): [Kind, Kind] => [fn.arg, arg],
    )
    .otherwise(() => undefined);
}
