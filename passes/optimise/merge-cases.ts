/** One switch is faster than a chain of them, and a case that only returns what it found hides a tail call. */
import { match, P } from "ts-pattern";
import { Core } from "../../ir/66-core.ts";
import { freeVariables } from "../../ir/core/free-variables.ts";
import { type Alt, type Case, type Expr, letIn, mapBranches, variable } from "../../ir/core/syntax.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

function isVariable(expr: Expr | undefined, name: string): boolean {
  return expr?.tag === "Var" && expr.name === name;
}

function rebuildsItself(alt: Alt): boolean {
  return match(alt)
    .with(
      { tag: "ConAlt", body: { tag: "Build", name: P.select("built"), args: P.select("args") } },
      ({ built, args }, { name, fields }) => built === name && fields.every((field, i) => isVariable(args[i], field)),
    )
    .otherwise(() => false);
}

function returnsScrutinee({ binder, alts, fallback }: Case): boolean {
  const isSame = (alt: Alt): boolean =>
    isVariable(alt.body, binder) || (alt.body.tag === "Build" && rebuildsItself(alt));
  return (fallback ? isVariable(fallback, binder) : alts.length > 0) && alts.every(isSame);
}

function keyOf(alt: Alt): string {
  return alt.tag === "ConAlt" ? alt.name : alt.value;
}

function merged(outer: Case, inner: Case): Case {
  const taken = new Set(outer.alts.map(keyOf));
  const named = (body: Expr): Expr =>
    freeVariables(body).has(inner.binder) ? letIn(inner.binder, variable(outer.binder), body) : body;
  const users = [...inner.alts, ...(inner.fallback ? [inner.fallback] : [])].filter((branch) =>
    freeVariables(branch).has(inner.binder),
  );
  if (users.length > 1) return outer;
  const { alts, fallback } = mapBranches(inner, named);
  return { ...outer, alts: [...outer.alts, ...alts.filter((alt) => !taken.has(keyOf(alt)))], fallback };
}

export const mergeCases = definePass({
  name: "merge-cases",
  from: Core,
  to: Core,
  optional: true,
  summary: "Joins two cases on one value, and removes a case that returns its scrutinee.",
  rule: "case e of x { A -> a; _ -> case x of B -> b }  ⇒  case e of x { A -> a; B -> b }",
  cases: {
    Case: (node, context) => {
      if (returnsScrutinee(node)) return node.scrutinee;
      const inner = node.fallback;
      if (inner?.tag !== "Case" || !isVariable(inner.scrutinee, node.binder)) return node;
      if (node.alts.length > 0 && node.alts[0]?.tag !== inner.alts[0]?.tag) return node;
      const whole = merged(node, inner);
      const [first] = whole.alts;
      const siblings = first?.tag === "ConAlt" ? declarationsOf(context).typeOf(first.name).constructors : undefined;
      return siblings?.length === whole.alts.length ? { ...whole, fallback: undefined } : whole;
    },
  },
});
