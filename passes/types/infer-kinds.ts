/**
 * Kinds are to types what types are to values. Declarations get theirs first, by unification; then every type
 * written anywhere else is checked against them. After this pass, no one needs to think about kinds again.
 */
import { Desugared } from "../../ir/30-desugared.ts";
import { WithKinds } from "../../ir/31-with-kinds.ts";
import type { Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { ownConstraint } from "../../ir/types/classes.ts";
import { defineWholePass } from "../kit/pass.ts";
import { inferDeclarations, type TypeDecl } from "./kinds/declarations.ts";
import { anyKind, CONSTRAINT, KindChecker, TYPE } from "./kinds/kind-checker.ts";
import { TypeWriter } from "./terms/write.ts";

function isTypeDecl(decl: Node<Desugared, "Decl">): decl is TypeDecl {
  return decl.tag === "DataType" || decl.tag === "TypeSynonym" || decl.tag === "Class";
}

/** Parents come first, so a variable is bound before it is met. */
function checkTypesAt(checker: KindChecker, node: Node<Desugared>): void {
  if (node.tag === "Class") {
    checker.bind(node.parameters);
    checker.check(ownConstraint(node), CONSTRAINT);
  } else if (node.tag === "Instance") {
    checker.bind(node.variables);
    checker.checkAll([node.head, ...node.context], CONSTRAINT);
  } else if (node.tag === "PAnnotated") {
    checker.bind(node.binds.map((name) => ({ name })));
    checker.check(node.type, TYPE);
  } else if (node.tag === "ApplyType") checker.check(node.type, anyKind(), "monomorphic");
  else if (node.tag === "Default") checker.checkAll(node.types, TYPE);
  else if (node.tag === "BindPattern") for (const { type } of node.signatures) checker.check(type, TYPE);
  else if ((node.tag === "Bind" || node.tag === "PatternSynonym") && node.signature)
    checker.check(node.signature, TYPE);
  else if (node.tag === "Annotated" || node.tag === "ForeignImport" || node.tag === "ForeignExport") {
    checker.check(node.type, TYPE);
  }
}

export const inferKinds = defineWholePass({
  name: "infer-kinds",
  from: Desugared,
  to: WithKinds,
  summary: "Infers the kind of each type and class, and checks that every written type makes sense.",
  rule: "data T f a = T (f a)  ⇒  type T :: forall k. (k -> Type) -> k -> Type",
  run: (module, context) => {
    const checker = new KindChecker(context);
    inferDeclarations(checker, module.decls.filter(isTypeDecl));
    // A faulty declaration has no trustworthy kind to check its uses against.
    for (const decl of context.diagnostics.length === 0 ? module.decls : []) {
      context.within(decl, () => forEachNode(Desugared, decl, (node) => checkTypesAt(checker, node)));
    }
    const decls = module.decls.flatMap((decl): Node<WithKinds, "Decl">[] => {
      if (!isTypeDecl(decl)) return [decl];
      const kind = new TypeWriter().write(checker.kinds.get(decl.name) ?? TYPE);
      return [{ tag: "KindOf", name: decl.name, kind, span: decl.span }, decl];
    });
    return { ...module, decls };
  },
});
