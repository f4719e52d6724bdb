/**
 * The groups of a `let` were ordered for type inference, which ignores the uses of a name that has a signature.
 * Here they are sorted again by what each binding really mentions, so that a LetRec is as small as it can be and a
 * strict binding can be evaluated after all that it needs.
 */

import type { Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { NestedLets } from "../../ir/match/nested-lets.ts";
import { NoGuards } from "../../ir/match/no-guards.ts";
import { boundBy } from "../../ir/match/support/variables.ts";
import { stronglyConnected } from "../../ir/shared/graph.ts";
import { definePass } from "../kit/pass.ts";

type Binding = Node<NestedLets, "Binding">;

export const nestBindings = definePass({
  name: "nest-bindings",
  from: NoGuards,
  to: NestedLets,
  summary: "Sorts the bindings of each let by dependency, into plain lets and minimal recursive ones.",
  rule: "let { a = f b; b = 1; f = … f … } in e  ⇒  let b = 1 in letrec f = … f … in let a = f b in e",
  cases: {
    Values: ({ group }) => group.bindings.map((binding) => ({ tag: "Define", binding, span: binding.span }) as const),
    LetGroups: ({ groups, body }) => {
      const bindings = groups.flatMap((group) => group.bindings);
      const binderOf = new Map(bindings.flatMap((binding) => boundBy(binding).map((name) => [name, binding] as const)));
      return stronglyConnected(bindings, (binding) => dependencies(binding, binderOf)).reduceRight(
        (body, { members, recursive }) =>
          members[0] && !recursive
            ? { tag: "Let", binding: members[0], body }
            : { tag: "LetRec", bindings: members, body },
        body,
      );
    },
  },
});

/** Locals are unique, so nothing inside a binding can shadow one of its siblings. */
function dependencies(binding: Binding, binderOf: ReadonlyMap<string, Binding>): Set<Binding> {
  const found = new Set<Binding>();
  forEachNode(NestedLets, binding, (node) => {
    const binder = node.tag === "Var" && binderOf.get(node.name);
    if (binder) found.add(binder);
  });
  return found;
}
