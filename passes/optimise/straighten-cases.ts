/** It rotates on the way down. Rotating on the way up would walk a long chain once for each of its links. */
import { Core } from "../../ir/optimise/core.ts";
import { branchesOf, type Case, type Expr, mapBranches } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";

function rotate(outer: Case): Expr | undefined {
  const inner = outer.scrutinee;
  if (inner.tag === "Let" || inner.tag === "LetRec") return { ...inner, body: { ...outer, scrutinee: inner.body } };
  if (inner.tag !== "Case" || branchesOf(inner).length !== 1) return undefined;
  return mapBranches(inner, (scrutinee) => ({ ...outer, scrutinee }));
}

export const straightenCases = defineTopDownPass({
  name: "straighten-cases",
  from: Core,
  to: Core,
  optional: true,
  summary: "Moves a let, or a case with one branch, out of a scrutinee.",
  rule: "case (case e of p -> a) of alts  ⇒  case e of p -> case a of alts",
  environment: () => undefined,
  cases: {
    Case: (node, _, walk) => {
      const rotated = rotate(node);
      return rotated ? walk(rotated, undefined) : walk.children(node, undefined);
    },
  },
});
