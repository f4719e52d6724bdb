/** The module itself. Each of its declarations starts with no locals in scope. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Renamed } from "../../../ir/rename/renamed.ts";
import type { TopScope } from "../scope/top-scope.ts";
import { type Cases, emptyScope } from "./scope.ts";

export const moduleCases: Cases<"Module"> = {
  Module: ({ views: _, exports: __, definitions: ___, ...module }, { top }, walk, context) => {
    const decls = module.decls.map((decl) => walk(decl, emptyScope(top, context)));
    return { ...module, decls: module.name === "Main" ? [...decls, ...aliasForMain(top)] : decls };
  },
};

const MAIN = "Main.main";

/** A program starts at `Main.main`, even where Main only imports it. */
function aliasForMain(top: TopScope): Node<Renamed, "Decl">[] {
  const [main, rival] = top.meanings("main", "value");
  if (!main || rival || main.name === MAIN) return [];
  const binding = { tag: "Bind", name: MAIN, rhs: { tag: "Var", name: main.name } } as const;
  return [{ tag: "Values", group: { tag: "Group", recursive: false, bindings: [binding], fixities: [] } }];
}
