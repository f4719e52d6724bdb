/** Short names for Core's nodes, and ways to build them. */

import type { Node } from "../../kit/node.ts";
import type { Fresh } from "../../shared/core/build.ts";
import type { Literal } from "../../shared/core/literal.ts";
import type { Core } from "../core.ts";

export type Module = Node<Core, "Module">;
export type Decl = Node<Core, "Decl">;
export type Bind = Node<Core, "Bind">;
export type Expr = Node<Core, "Expr">;
export type Alt = Node<Core, "Alt">;
export type Var = Node<Core, "Var">;
export type Lit = Node<Core, "Lit">;
export type Build = Node<Core, "Build">;
export type Lambda = Node<Core, "Lambda">;
export type Case = Node<Core, "Case">;
export type Layer = Node<Core, "Let" | "LetRec">;
export type { Fresh, Literal };
export type Guidance = NonNullable<Bind["guidance"]>;

export function variable(name: string): Var {
  return { tag: "Var", name };
}

export function call(fn: Expr, args: readonly Expr[]): Expr {
  if (args.length === 0) return fn;
  return fn.tag === "App" ? { ...fn, args: [...fn.args, ...args] } : { tag: "App", fn, args };
}

export function lambda(params: readonly string[], body: Expr): Expr {
  return params.length === 0 ? body : { tag: "Lambda", params, body };
}

export function bind(name: string, rhs: Expr): Bind {
  return { tag: "Bind", name, rhs };
}

export function define(binding: Bind): Decl {
  return { tag: "Define", binding };
}

export function letIn(name: string, rhs: Expr, body: Expr): Expr {
  return { tag: "Let", binding: bind(name, rhs), body };
}

/** `let !name = scrutinee in body` */
export function evaluate(name: string, scrutinee: Expr, body: Expr): Expr {
  return { tag: "Case", scrutinee, binder: name, alts: [], fallback: body };
}

/** A function's parameters and body. Anything else has no parameters and is its own body. */
export function splitLambda(expr: Expr): { readonly params: readonly string[]; readonly body: Expr } {
  return expr.tag === "Lambda" ? expr : { params: [], body: expr };
}

export function splitCall(expr: Expr): { readonly fn: Expr; readonly args: readonly Expr[] } {
  return expr.tag === "App" ? expr : { fn: expr, args: [] };
}

/** An atom can be copied at no cost. A string cannot: it stands for a whole list. */
export function isAtom(expr: Expr): boolean {
  return (
    expr.tag === "Var" ||
    (expr.tag === "Lit" && expr.kind !== "string") ||
    (expr.tag === "Build" && expr.args.length === 0)
  );
}

export function isVariable(expr: Expr | undefined, name: string): boolean {
  return expr?.tag === "Var" && expr.name === name;
}

export function bindingsIn(layer: Layer): readonly Bind[] {
  return layer.tag === "Let" ? [layer.binding] : layer.bindings;
}

export function branchesOf(node: Case): Expr[] {
  const branches = node.alts.map((alt) => alt.body);
  if (node.fallback) branches.push(node.fallback);
  return branches;
}

export function mapBranches(node: Case, change: (body: Expr) => Expr): Case {
  const alts = node.alts.map((alt) => ({ ...alt, body: change(alt.body) }));
  return node.fallback ? { ...node, alts, fallback: change(node.fallback) } : { ...node, alts };
}

export function bindingsOf(module: Module): Bind[] {
  return module.decls.filter((decl) => decl.tag === "Define").map((decl) => decl.binding);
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
