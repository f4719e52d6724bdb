import { isGlobal } from "../../shared/names.ts";
import { type Alt, branchesOf, type Expr } from "./syntax.ts";

type Names = ReadonlySet<string>;

const NONE: Names = new Set();

/** Nodes never change, so each is asked once. Without this, asking at every `let` would take quadratic time. */
const known = new WeakMap<Expr | Alt, Names>();

/** The local variables that `node` uses and does not bind. */
export function freeVariables(node: Expr | Alt): Names {
  if (node.tag === "Var") return isGlobal(node.name) ? NONE : new Set([node.name]);
  let names = known.get(node);
  if (!names) {
    names = compute(node);
    known.set(node, names);
  }
  return names;
}

function compute(node: Exclude<Expr | Alt, { tag: "Var" }>): Names {
  switch (node.tag) {
    case "Lit":
      return NONE;
    case "App":
      return freeInAll([node.fn, ...node.args]);
    case "Lambda":
      return without(node.params, freeVariables(node.body));
    case "Let":
      return without([node.binding.name], freeInAll([node.binding.rhs, node.body]));
    case "LetRec":
      return without(
        node.bindings.map(({ name }) => name),
        freeInAll([...node.bindings.map(({ rhs }) => rhs), node.body]),
      );
    case "Case":
      return without(
        [node.binder],
        freeInAll([node.scrutinee, ...node.alts, ...(node.fallback ? [node.fallback] : [])]),
      );
    case "Join":
      return without(node.params, freeInAll([node.rhs, node.body]));
    case "ConAlt":
      return without(node.fields, freeVariables(node.body));
    case "LitAlt":
      return freeVariables(node.body);
    default:
      return freeInAll(node.args);
  }
}

export function freeInAll(nodes: readonly (Expr | Alt)[]): Names {
  const sets = nodes.map(freeVariables).filter((names) => names.size > 0);
  if (sets.length <= 1) return sets[0] ?? NONE;
  const all = new Set<string>();
  for (const names of sets) for (const name of names) all.add(name);
  return all;
}

/** No definition binds a name twice, so a binder cannot also be free beside its scope. */
function without(bound: readonly string[], names: Names): Names {
  if (!bound.some((name) => names.has(name))) return names;
  const rest = new Set(names);
  for (const name of bound) rest.delete(name);
  return rest;
}

/** The expressions directly below one. */
export function subexpressions(expr: Expr): readonly Expr[] {
  switch (expr.tag) {
    case "Var":
    case "Lit":
      return [];
    case "App":
      return [expr.fn, ...expr.args];
    case "Lambda":
      return [expr.body];
    case "Let":
      return [expr.binding.rhs, expr.body];
    case "LetRec":
      return [...expr.bindings.map(({ rhs }) => rhs), expr.body];
    case "Case":
      return [expr.scrutinee, ...branchesOf(expr)];
    case "Join":
      return [expr.rhs, expr.body];
    default:
      return expr.args;
  }
}

export function globalsIn(expr: Expr, globals = new Set<string>()): Set<string> {
  if (expr.tag === "Var") return globals.has(expr.name) || !isGlobal(expr.name) ? globals : globals.add(expr.name);
  for (const below of subexpressions(expr)) globalsIn(below, globals);
  return globals;
}
