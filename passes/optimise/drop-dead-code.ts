/** In a lazy language a binding that nothing uses has no effect, whatever its right-hand side would do. */
import { Core } from "../../ir/66-core.ts";
import { namesUsedBy } from "../../ir/core/recursion.ts";
import { bindingsOf, type Module } from "../../ir/core/syntax.ts";
import { unqualified } from "../../ir/haskell/names.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";

/** Importers may use anything but the optimiser's own copies and workers. Nothing imports Main. */
function isRoot(name: string, module: Module): boolean {
  return module.name === "Main" ? name === "Main.main" : !/^\$(s(?!el:).*@|w\$s)/.test(unqualified(name));
}

function reachable({ program: module }: Context<Module>): ReadonlySet<string> {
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

export const dropDeadCode = definePass({
  name: "drop-dead-code",
  from: Core,
  to: Core,
  optional: true,
  summary: "Removes the bindings and join points that nothing uses.",
  rule: "let x {- dead -} = e in body  ⇒  body",
  cases: {
    Define: (node, context) => (context.derive(reachable).has(node.binding.name) ? node : []),
    Let: (node) => (node.binding.occurs === "dead" ? node.body : node),
    LetRec: (node) => (node.bindings.every((binding) => binding.occurs === "dead") ? node.body : node),
    Join: (node) => (node.occurs === "dead" ? node.body : node),
  },
});
