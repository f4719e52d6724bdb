/** A `where` binding is allocated before the guards are tried, though often only one of them needs it. */
import { Core } from "../../ir/50-core.ts";
import { freeVariables } from "../../ir/core/free-variables.ts";
import { branchesOf, type Expr, mapBranches } from "../../ir/core/syntax.ts";
import type { Node } from "../../ir/kit/node.ts";
import { definePass } from "../kit/pass.ts";

type Layer = Node<Core, "Let" | "LetRec">;

/** Sinking every let of a long block to the bottom would take quadratic time. */
const DEEPEST = 24;

function sink(layer: Layer): Expr {
  const names = layer.tag === "Let" ? [layer.binding.name] : layer.bindings.map(({ name }) => name);
  const needs = (expr: Expr): boolean => names.some((name) => freeVariables(expr).has(name));

  function into(expr: Expr, depth: number): Expr {
    const deeper = (part: Expr): Expr => (needs(part) ? into(part, depth + 1) : part);
    if (depth < DEEPEST) {
      if (expr.tag === "Let" && !needs(expr.binding.rhs)) return { ...expr, body: deeper(expr.body) };
      if (expr.tag === "Join" && needs(expr.rhs) !== needs(expr.body))
        return { ...expr, rhs: deeper(expr.rhs), body: deeper(expr.body) };
      if (expr.tag === "Case" && !needs(expr.scrutinee) && branchesOf(expr).filter(needs).length === 1)
        return mapBranches(expr, deeper);
    }
    return { ...layer, body: expr };
  }
  return into(layer.body, 0);
}

export const sinkLets = definePass({
  name: "sink-lets",
  from: Core,
  to: Core,
  optional: true,
  summary: "Moves a let into the only branch that uses it.",
  rule: "let x = e in case c of A -> f x x; B -> b  ⇒  case c of A -> (let x = e in f x x); B -> b",
  cases: { Let: sink, LetRec: sink },
});
