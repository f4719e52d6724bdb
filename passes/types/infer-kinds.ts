/**
 * Kinds are to types what types are to values. Declarations get theirs by unification, a group of mutually
 * recursive ones at a time.
 */

import type { Node } from "../../ir/kit/node.ts";
import { Desugared } from "../../ir/sugar/desugared.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { inferDeclarations, type TypeDecl } from "./kinds/declarations.ts";
import { KindChecker, TYPE } from "./kinds/kind-checker.ts";
import { TypeWriter } from "./terms/write.ts";

function isTypeDecl(decl: Node<Desugared, "Decl">): decl is TypeDecl {
  return decl.tag === "DataType" || decl.tag === "TypeSynonym" || decl.tag === "Class";
}

export const inferKinds = defineWholePass({
  name: "infer-kinds",
  from: Desugared,
  to: WithKinds,
  summary: "Infers the kind of each type and class.",
  rule: "data T f a = T (f a)  ⇒  type T :: forall k. (k -> Type) -> k -> Type",
  run: (module, context) => {
    const checker = new KindChecker(context);
    inferDeclarations(checker, module.decls.filter(isTypeDecl));

    const decls = module.decls.flatMap((decl): Node<WithKinds, "Decl">[] => {
      if (!isTypeDecl(decl)) return [decl];
      const kind = new TypeWriter().write(checker.kinds.get(decl.name) ?? TYPE);
      return [{ tag: "KindOf", name: decl.name, kind, span: decl.span }, decl];
    });
    return { ...module, decls };
  },
});
