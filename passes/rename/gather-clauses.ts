/**
 * Only neighbours are gathered, and only if they have arguments. Any other name that is given twice stays two
 * definitions, for a later pass to report.
 */

import type { Node } from "../../ir/kit/node.ts";
import { from } from "../../ir/parse/support/syntax.ts";
import { Surface } from "../../ir/parse/surface.ts";
import { Gathered } from "../../ir/rename/gathered.ts";
import { definePass } from "../kit/pass.ts";

type Decl = Node<Gathered, "Decl">;
export const gatherClauses = definePass({
  name: "gather-clauses",
  from: Surface,
  to: Gathered,
  summary: "Joins the equations of each function.",
  rule: "f p = a; f q = b   ⇒   function f { p = a; q = b }",
  cases: {
    Equation: ({ name, clause }) => ({ tag: "Function", name, clauses: [clause] }),
    Module: (module) => ({ ...module, decls: gather(module.decls) }),
    Block: (block) => ({ ...block, decls: gather(block.decls) }),
    ClassBlock: (decl) => ({ ...decl, body: gather(decl.body) }),
    InstanceBlock: (decl) => ({ ...decl, body: gather(decl.body) }),
  },
});

function gather(decls: readonly Decl[]): Decl[] {
  const gathered: Decl[] = [];
  for (const decl of decls) {
    const last = gathered.at(-1);
    const continues = decl.tag === "Function" && last?.tag === "Function" && last.name === decl.name;
    if (continues && last.clauses[0]?.patterns.length !== 0) {
      gathered.splice(-1, 1, { ...last, clauses: last.clauses.concat(decl.clauses), ...from(last, decl) });
    } else gathered.push(decl);
  }
  return gathered;
}
