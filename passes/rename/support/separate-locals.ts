/** Bindings that were renamed apart from each other may use the same local names. In one definition they must not. */
import { Associated } from "../../../ir/13-associated.ts";
import { isGlobal } from "../../../ir/haskell/names.ts";
import type { Node } from "../../../ir/kit/node.ts";
import { rewrite } from "../../kit/rewrite.ts";

type Binding = Node<Associated, "Binding">;

export function separateLocals(bindings: readonly Binding[], fresh: (hint: string) => string): Binding[] {
  const taken = new Set<string>();
  return bindings.map((binding) => {
    const own = new Map<string, string>();
    return mapNames(binding, (name) => {
      const unique = isGlobal(name) ? name : (own.get(name) ?? (taken.has(name) ? fresh(name) : name));
      own.set(name, unique);
      taken.add(unique);
      return unique;
    });
  });
}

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
