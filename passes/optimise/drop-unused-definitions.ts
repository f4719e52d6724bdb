/** Inlining and specialising leave top-level definitions that nothing calls any more. */

import { Core } from "../../ir/optimise/core.ts";
import { namesUsedBy } from "../../ir/optimise/support/recursion.ts";
import { type Bind, bindingsOf, type Module } from "../../ir/optimise/support/syntax.ts";
import { entryOf } from "../../ir/shared/module-header.ts";
import { defineTopDownPass } from "../kit/pass.ts";

/** A program needs its entry. An importer may call whatever the source defines, and the expansions of that. */
function rootsOf(module: Module, bindings: ReadonlyMap<string, Bind>): string[] {
  const isPublic = (name: string): boolean => {
    const madeFrom = bindings.get(name)?.madeFrom;
    return bindings.has(name) && (!madeFrom || (madeFrom.as === "expansion" && isPublic(madeFrom.name)));
  };
  const entry = entryOf(module);
  return entry !== undefined && bindings.has(entry) ? [entry] : [...bindings.keys()].filter(isPublic);
}

function reachable(module: Module): ReadonlySet<string> {
  const bindings = new Map(bindingsOf(module).map((binding) => [binding.name, binding]));
  const exported = module.decls.filter((decl) => decl.tag === "Export").map((decl) => decl.name);
  const live = new Set([...exported, ...rootsOf(module, bindings)]);
  for (const name of live) {
    const binding = bindings.get(name);
    if (binding) for (const used of namesUsedBy(binding)) live.add(used);
  }
  return live;
}

export const dropUnusedDefinitions = defineTopDownPass({
  name: "drop-unused-definitions",
  from: Core,
  to: Core,
  optional: true,
  summary: "Removes the top-level definitions that neither main nor an importer can reach.",
  rule: "unused = e;  main = m  ⇒  main = m",
  environment: (context) => reachable(context.program),
  cases: { Define: (node, live) => (live.has(node.binding.name) ? node : []) },
});
