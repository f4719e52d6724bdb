/** What holds in every language between Joined and Core. */

import type { Language, Reject } from "../../kit/language.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { mapChildren, productionOf } from "../../kit/traverse.ts";
import type { Core } from "../../optimise/core.ts";
import { checkScopes } from "../../shared/core/scopes.ts";
import { isDataType } from "../../shared/type-tables.ts";

type AnyModule = AnyNode & { readonly name: string; readonly decls: readonly AnyNode[] };

function usesFields(node: AnyNode): node is Node<Core, "Build" | "ConAlt"> {
  return node.tag === "Build" || node.tag === "ConAlt";
}

/** Names are in scope, and the module's own constructors are built and matched with all their run-time fields. */
export function checkRepresented(language: Language, module: AnyModule, reject: Reject): void {
  checkScopes(language, module, reject);
  const sizes = new Map<string, number>();
  for (const owner of module.decls.filter(isDataType).flatMap((decl) => decl.constructors)) {
    if (owner.layout) sizes.set(owner.name, owner.layout.length);
    else reject(owner, "a constructor whose layout has been chosen");
  }
  const check = (node: AnyNode): AnyNode => {
    if (usesFields(node)) {
      const { length } = node.tag === "Build" ? node.args : node.fields;
      const size = sizes.get(node.name) ?? length;
      if (size !== length) reject(node, `the ${size} run-time fields of ${node.name}`);
    }
    return mapChildren(productionOf(language.grammar, node), node, check, undefined);
  };
  check(module);
}
