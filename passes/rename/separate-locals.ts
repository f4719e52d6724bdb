/** Bindings that were renamed apart from each other may use the same local names. In one definition they must not. */

import type { Node } from "../../ir/kit/node.ts";
import { Associated } from "../../ir/rename/associated.ts";
import { isGlobal } from "../../ir/shared/names.ts";
import { defineWholePass } from "../kit/pass.ts";
import { mapNames } from "./support/map-names.ts";

type Binding = Node<Associated, "Binding">;

export const separateLocals = defineWholePass({
  name: "separate-locals",
  from: Associated,
  to: Associated,
  summary: "Gives different names to the locals of top-level bindings that have become one group.",
  rule: "rec { f x = g x; g x = f x }   ⇒   rec { f x = g x; g x~1 = f x~1 }",
  run: (module, context) => {
    const decls = module.decls.map((decl) => {
      if (decl.tag !== "Values" || decl.group.bindings.length === 1) return decl;
      const bindings = context.within(decl, () => separate(decl.group.bindings, context.fresh));
      return { ...decl, group: { ...decl.group, bindings } };
    });
    return { ...module, decls };
  },
});

function separate(bindings: readonly Binding[], fresh: (hint: string) => string): Binding[] {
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
