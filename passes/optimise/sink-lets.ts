/**
 * A `where` binding is allocated before the guards are tried, though often only one of them needs it. A small one is
 * even copied into several branches: in `if p x then x : rest else rest`, the second `rest` then needs no thunk.
 */

import { substituteNames } from "../../ir/kit/binding/rename.ts";
import type { Node } from "../../ir/kit/node.ts";
import { Core } from "../../ir/optimise/core.ts";
import { copy } from "../../ir/optimise/support/copy.ts";
import { freeVariables } from "../../ir/optimise/support/free-variables.ts";
import {
  branchesOf,
  type Expr,
  type Layer,
  letIn,
  mapBranches,
  subexpressions,
} from "../../ir/optimise/support/syntax.ts";
import { tailsOf } from "../../ir/optimise/support/tails.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";

/** Sinking every let of a long block to the bottom would take quadratic time. */
const DEEPEST = 24;
const SMALL = 16;

function nodesIn(expr: Expr, depth = 0): number {
  return depth > SMALL
    ? SMALL
    : subexpressions(expr).reduce((sum, below) => (sum > SMALL ? sum : sum + nodesIn(below, depth + 1)), 1);
}

/** Whether the let is small, and some path does nothing with it but return it. */
function isWorthCopying(layer: Layer): layer is Node<Core, "Let"> {
  if (layer.tag !== "Let" || layer.binding.occurs !== "many" || layer.body.tag === "Let") return false;
  const { name, rhs } = layer.binding;
  if ((rhs.tag !== "App" && rhs.tag !== "Case") || nodesIn(rhs) > SMALL) return false;
  return tailsOf(layer.body).some((tail) => tail.tag === "Var" && tail.name === name);
}

function sink(layer: Layer, { fresh }: Pick<Context, "fresh">): Expr {
  const names = layer.tag === "Let" ? [layer.binding.name] : layer.bindings.map(({ name }) => name);
  const needs = (expr: Expr): boolean => names.some((name) => freeVariables(expr).has(name));
  const copied = isWorthCopying(layer) ? layer.binding : undefined;

  function around(body: Expr): Expr {
    if (!copied) return { ...layer, body };
    const name = fresh(copied.name);
    return letIn(name, copy(copied.rhs, fresh), substituteNames(Core, body, { variable: [[copied.name, name]] }));
  }

  function into(expr: Expr, depth: number): Expr {
    const deeper = (part: Expr): Expr => (needs(part) ? into(part, depth + 1) : part);
    if (depth >= DEEPEST) return around(expr);
    if (expr.tag === "Let" && !needs(expr.binding.rhs)) return { ...expr, body: deeper(expr.body) };
    // A join point runs after part of its body has, so a copy in each could be evaluated twice.
    const isOnOneSide =
      expr.tag === "Join" && (needs(expr.rhs) !== needs(expr.body) || (copied && onlyAtEnds(expr.body)));
    if (expr.tag === "Join" && isOnOneSide) return { ...expr, rhs: deeper(expr.rhs), body: deeper(expr.body) };
    if (expr.tag !== "Case" || needs(expr.scrutinee)) return around(expr);
    return copied || branchesOf(expr).filter(needs).length === 1 ? mapBranches(expr, deeper) : around(expr);
  }

  /** Whether no path both uses the let and then jumps. */
  function onlyAtEnds(expr: Expr): boolean {
    if (!needs(expr)) return true;
    if (expr.tag === "Case") return !needs(expr.scrutinee) && branchesOf(expr).every(onlyAtEnds);
    if (expr.tag === "Let") return !needs(expr.binding.rhs) && onlyAtEnds(expr.body);
    return expr.tag === "Var" || expr.tag === "Build" || expr.tag === "App";
  }

  return into(layer.body, 0);
}

export const sinkLets = definePass({
  name: "sink-lets",
  from: Core,
  to: Core,
  optional: true,
  summary: "Moves a let into the branches that use it.",
  rule: "let x = e in case c of A -> f x x; B -> b  ⇒  case c of A -> (let x = e in f x x); B -> b",
  cases: { Let: sink, LetRec: sink },
});
