/**
 * A pattern is matched once, so its variables cannot each take dictionaries. Plain bindings can, and so without the
 * monomorphism restriction the match moves inside one. A strict or unlifted binding has to stay as it is.
 */

import type { Node } from "../../ir/kit/node.ts";
import { bindersOf } from "../../ir/parse/support/binders.ts";
import { binder, caseOf, clause, variable, wildcard } from "../../ir/parse/support/build.ts";
import { Associated } from "../../ir/rename/associated.ts";
import { isOn } from "../../ir/shared/extensions.ts";
import { derivedName, displayName, isGlobal } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { spannedLike } from "../kit/rewrite.ts";
import { mapNames } from "./support/map-names.ts";

type Binding = Node<Associated, "Binding">;

export const unrestrictPatternBindings = definePass({
  name: "unrestrict-pattern-bindings",
  from: Associated,
  to: Associated,
  summary: "Under NoMonomorphismRestriction, gives each variable of a pattern binding a binding of its own.",
  rule: "(a, b) = e   ⇒   t = let (x, y) = e in (x, y); a = case t of (x, _) -> x; b = case t of (_, y) -> y",
  cases: {
    Group: (group, context) => {
      const mayBeUnlifted = isOn(context.program, "MagicHash") || isOn(context.program, "UnboxedTuples");
      if (isOn(context.program, "MonomorphismRestriction") || mayBeUnlifted) return group;
      return { ...group, bindings: group.bindings.flatMap((binding) => split(binding, context)) };
    },
  },
});

function split(binding: Binding, { fresh }: Context): Binding[] {
  const names = bindersOf(binding).map(({ name }) => name);
  if (binding.tag !== "BindPattern" || binding.pattern.tag === "PBang" || !names[0]) return [binding];
  const whole = isGlobal(names[0]) ? derivedName("$pattern", names[0]) : fresh("pattern");
  const inner = new Map(names.map((name) => [name, fresh(displayName(name))]));
  const local = mapNames({ ...binding, signatures: [] }, (name) => inner.get(name) ?? name);
  const group = { tag: "Group", recursive: true, bindings: [local] } as const;
  const items = [...inner.values()].map(variable);
  const body = items.length === 1 && items[0] ? items[0] : ({ tag: "Tuple", items, unboxed: false } as const);
  const select = (name: string): Binding => {
    const part = fresh("x");
    const parts = names.map((each) => (each === name ? binder(part) : wildcard));
    const only = parts.length === 1 ? binder(part) : ({ tag: "PTuple", items: parts, unboxed: false } as const);
    const signature = binding.signatures.find((each) => each.name === name)?.type;
    return {
      tag: "Bind",
      name,
      signature,
      rhs: caseOf("generated", variable(whole), [clause([only], variable(part))]),
    };
  };
  const matched: Binding = { tag: "Bind", name: whole, rhs: { tag: "LetGroups", groups: [group], body } };
  return [matched, ...names.map(select)].map((each) => spannedLike(Associated, binding, each));
}
