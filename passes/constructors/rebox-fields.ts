/**
 * A match names an unpacked field as if it were still there, so it is put back together from its parts. If the body
 * only takes it apart again, the optimiser cancels the two and nothing is allocated.
 */

import { Reboxed } from "../../ir/constructors/reboxed.ts";
import { built, shared, variables } from "../../ir/constructors/support/build.ts";
import type { Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { Joined } from "../../ir/match/joined.ts";
import { slotsOf } from "../../ir/shared/representation.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

type Expr = Node<Reboxed, "Expr">;

export const reboxFields = defineTopDownPass({
  name: "rebox-fields",
  from: Joined,
  to: Reboxed,
  summary: "Makes each match bind the run-time fields, and rebuilds the unpacked fields that its body uses.",
  rule: "T p b -> e  ⇒  T p1 p2 b -> let p = (p1, p2) in e",
  environment: (): ReadonlySet<string> => new Set(),
  cases: {
    Define: (decl, _, walk) => walk.children(decl, variablesUsedIn(decl)),
    ForeignExport: (decl, _, walk) => walk.children(decl, variablesUsedIn(decl)),
    ConAlt: (alt, used, walk, context) => {
      const declarations = declarationsOf(context);
      const slots = slotsOf(declarations, declarations.constructorNamed(alt.name));
      let body: Expr = walk(alt.body, used);
      const fields = alt.fields.flatMap((field, i) => {
        const slot = slots[i];
        if (slot?.product === undefined) return [field];
        const parts = slot.words.map(() => context.fresh(field));
        if (used.has(field)) body = shared<Expr>(field, built(slot.product, variables(parts)), body);
        return parts;
      });
      return { ...alt, fields, body };
    },
  },
});

function variablesUsedIn(decl: Node<Joined, "Decl">): Set<string> {
  const used = new Set<string>();
  forEachNode(Joined, decl, (node) => node.tag === "Var" && used.add(node.name));
  return used;
}
