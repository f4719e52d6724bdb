/** Respelling names. */

import type { Node } from "../../../ir/kit/node.ts";
import { Associated } from "../../../ir/rename/associated.ts";
import { rewrite } from "../../kit/rewrite.ts";

type Binding = Node<Associated, "Binding">;

/** Changes the name of every variable and type variable, where it is bound and where it is used. */
export function mapNames(binding: Binding, change: (name: string) => string): Binding {
  const renamed = <Named extends { readonly name: string }>(node: Named): Named => ({
    ...node,
    name: change(node.name),
  });
  return rewrite(Associated, binding, {
    Var: renamed,
    PVar: renamed,
    PAs: renamed,
    PNPlusK: renamed,
    Bind: renamed,
    TypeVar: renamed,
    TypeBinder: renamed,
    BindPattern: (node) => ({ ...node, signatures: node.signatures.map(renamed) }),
    PAnnotated: (node) => ({ ...node, binds: node.binds.map(change) }),
  });
}
