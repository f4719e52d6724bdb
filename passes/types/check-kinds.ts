/** After this pass, no one needs to think about kinds again. */

import type { Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { ownConstraint } from "../../ir/types/support/classes.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { anyKind, CONSTRAINT, KindChecker, TYPE } from "./kinds/kind-checker.ts";

export const checkKinds = defineWholePass({
  name: "check-kinds",
  from: WithKinds,
  to: WithKinds,
  summary: "Checks every signature, annotation and instance head against the kinds of the types in it.",
  rule: "f :: Maybe -> Int  ⇒  an error: Maybe lacks an argument",
  run: (module, context) => {
    const checker = new KindChecker(context);
    for (const decl of module.decls)
      if (decl.tag === "KindOf") checker.kinds.set(decl.name, checker.readKind(decl.kind));
    for (const decl of module.decls)
      context.within(decl, () => forEachNode(WithKinds, decl, (node) => checkTypesAt(checker, node)));
    return module;
  },
});

/** Parents come first, so a variable is bound before it is met. */
function checkTypesAt(checker: KindChecker, node: Node<WithKinds>): void {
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
