/** Inlining and specialising leave top-level definitions that nothing calls any more. */
import { Core } from "../../ir/optimise/core.ts";
import { namesUsedBy } from "../../ir/optimise/support/recursion.ts";
import { bindingsOf, type Module } from "../../ir/optimise/support/syntax.ts";
import { unqualified } from "../../ir/shared/names.ts";
import { defineTopDownPass } from "../kit/pass.ts";

/** Importers may use anything but the optimiser's own copies and workers. Nothing imports Main. */
function isRoot(name: string, module: Module): boolean {
  return module.name === "Main" ? name === "Main.main" : !/^\$(s(?!el:).*@|w\$s)/.test(unqualified(name));
}

function reachable(module: Module): ReadonlySet<string> {
  const bindings = new Map(bindingsOf(module).map((binding) => [binding.name, binding]));
  const exported = module.decls.filter((decl) => decl.tag === "Export").map((decl) => decl.name);
  const roots = [...bindings.keys()].filter((name) => isRoot(name, module));
  const live = new Set([...exported, ...(roots.length > 0 ? roots : bindings.keys())]);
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
