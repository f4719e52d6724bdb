/**
 * As a function, `seq a b` would make thunks for both arguments, only to force one and return the other. As a Case
 * it makes none, and b stays a tail call. A `seq` without both arguments remains a call of the library's function.
 */

import type { Node } from "../../ir/kit/node.ts";
import { NoConversions } from "../../ir/match/no-conversions.ts";
import { call, evaluate } from "../../ir/shared/core/build.ts";
import { Prim } from "../../ir/shared/known-names.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<NoConversions, "Expr">;

export const expandSeq = definePass({
  name: "expand-seq",
  from: NoConversions,
  to: NoConversions,
  summary: "Turns a saturated seq into a case.",
  rule: "seq a b  ⇒  case a of _ -> b",
  cases: {
    App: (app, { fresh }) => {
      const [first, second, ...rest] = argumentsOfSeq(app) ?? [];
      return first && second ? evaluate(fresh("wild"), first, call(second, rest)) : app;
    },
  },
});

function argumentsOfSeq(expr: Expr): readonly Expr[] | undefined {
  if (expr.tag === "Var" && expr.name === Prim.seq) return [];
  return expr.tag === "App" ? argumentsOfSeq(expr.fn)?.concat(expr.args) : undefined;
}
