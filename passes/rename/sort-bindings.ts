/**
 * A binding is generalised only once its whole group has been inferred, so groups should be as small as they can
 * be: the strongly connected components of "uses". A name with a signature has its type already, so a use of it
 * is no reason to wait, and does not count (the Report, section 4.5.1).
 */

import type { Node } from "../../ir/kit/node.ts";
import { bindersOf } from "../../ir/parse/support/binders.ts";
import { from } from "../../ir/parse/support/syntax.ts";
import { Associated } from "../../ir/rename/associated.ts";
import { namesUsedBy } from "../../ir/rename/support/uses.ts";
import { stronglyConnected } from "../../ir/shared/graph.ts";
import { definePass } from "../kit/pass.ts";

type Binding = Node<Associated, "Binding">;
type Group = Node<Associated, "Group">;

export const sortBindings = definePass({
  name: "sort-bindings",
  from: Associated,
  to: Associated,
  summary: "Splits each block into the smallest groups that can be inferred one after another.",
  rule: "rec { f = g; g = h; h = g }   ⇒   rec { g = h; h = g }; f = g",
  cases: {
    Clause: (clause) => ({ ...clause, where: sorted(clause.where) }),
    LetGroups: (node) => ({ ...node, groups: sorted(node.groups) }),
    LetGuard: (node) => ({ ...node, groups: sorted(node.groups) }),
    LetStatement: (node) => ({ ...node, groups: sorted(node.groups) }),
    Module: (module) => {
      const groups = sorted(module.decls.flatMap((decl) => (decl.tag === "Values" ? decl.group : [])));
      const values = groups.map((group) => ({ tag: "Values", group, ...from(group) }) as const);
      return { ...module, decls: [...module.decls.filter(({ tag }) => tag !== "Values"), ...values] };
    },
  },
});

function sorted(groups: readonly Group[]): Group[] {
  const bindings = groups.flatMap((group) => group.bindings);
  const definers = new Map(bindings.flatMap((binding) => awaitedNames(binding).map((name) => [name, binding])));
  const dependenciesOf = (binding: Binding): Binding[] =>
    definers.size === 0 ? [] : namesUsedBy(binding).flatMap((name) => definers.get(name) ?? []);
  return stronglyConnected(bindings, dependenciesOf).map(({ members, recursive }) => ({
    tag: "Group",
    recursive,
    bindings: members,
    ...from(members[0] ?? {}, members.at(-1)),
  }));
}

/** The names whose users have to wait for this binding. A pattern synonym is always waited for. */
function awaitedNames(binding: Binding): string[] {
  if (binding.tag === "PatternSynonym") return [binding.name, ...binding.fields.map(({ selector }) => selector)];
  if (binding.tag === "Bind") return binding.signature ? [] : [binding.name];
  const signed = new Set(binding.signatures.map(({ name }) => name));
  return bindersOf(binding).flatMap(({ name }) => (signed.has(name) ? [] : name));
}
