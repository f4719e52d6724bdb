/** One switch is faster than a chain of them. */
import { Core } from "../../ir/optimise/core.ts";
import { freeVariables } from "../../ir/optimise/support/free-variables.ts";
import {
  type Alt,
  branchesOf,
  type Case,
  type Expr,
  isVariable,
  letIn,
  mapBranches,
} from "../../ir/optimise/support/syntax.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

const keyOf = (alt: Alt): string => (alt.tag === "ConAlt" ? alt.name : alt.value);

function merged(outer: Case, inner: Case): Case {
  const usesBinder = (body: Expr): boolean => freeVariables(body).has(inner.binder);
  // Binders are unique, so only one branch can keep the inner one.
  if (branchesOf(inner).filter(usesBinder).length > 1) return outer;
  const named = (body: Expr): Expr => (usesBinder(body) ? letIn(inner.binder, inner.scrutinee, body) : body);
  const { alts, fallback, excluded } = mapBranches(inner, named);
  const taken = new Set(outer.alts.map(keyOf));
  return { ...outer, alts: [...outer.alts, ...alts.filter((alt) => !taken.has(keyOf(alt)))], fallback, excluded };
}

export const mergeCases = definePass({
  name: "merge-cases",
  from: Core,
  to: Core,
  optional: true,
  summary: "Joins two cases on one value.",
  rule: "case e of x { A -> a; _ -> case x of B -> b }  ⇒  case e of x { A -> a; B -> b }",
  cases: {
    Case: (node, context) => {
      const inner = node.fallback;
      if (inner?.tag !== "Case" || !isVariable(inner.scrutinee, node.binder)) return node;
      const declarations = declarationsOf(context);
      const typeOf = (alt: Alt | undefined) => (alt?.tag === "ConAlt" ? declarations.typeOf(alt.name) : alt?.tag);
      // In a branch that can never run, the two may be about different types.
      if (node.alts.length > 0 && typeOf(node.alts[0]) !== typeOf(inner.alts[0])) return node;
      const whole = merged(node, inner);
      const [first] = whole.alts;
      const siblings = first?.tag === "ConAlt" ? declarations.typeOf(first.name).constructors : undefined;
      return siblings?.length === whole.alts.length ? { ...whole, fallback: undefined } : whole;
    },
  },
});
