/** Short names for JavaScript's nodes, and ways to build them. */

import type { Node } from "../../kit/node.ts";
import { isGlobal } from "../../shared/names.ts";
import type { JavaScript } from "../javascript.ts";

export type Decl = Node<JavaScript, "Decl">;
export type Statement = Node<JavaScript, "Statement">;
export type Expr = Node<JavaScript, "Expr">;

export const NULL: Expr = { tag: "Null" };

export function named(name: string): Expr {
  return { tag: isGlobal(name) ? "Global" : "Local", name };
}

export function number(value: number): Expr {
  return { tag: "Number", value: String(value) };
}

export function field(object: Expr, position: number): Expr {
  return { tag: "Field", object, field: position };
}

export function callRuntime(name: string, args: readonly Expr[]): Expr {
  return { tag: "Call", fn: { tag: "Runtime", name }, args };
}

export function operation(name: string, ...args: readonly Expr[]): Expr {
  return { tag: "Operation", name, args };
}

export function declare(name: string, value?: Expr): Statement {
  return value ? { tag: "Declare", name, value } : { tag: "Declare", name };
}

export function assign(name: string, value: Expr): Statement {
  return { tag: "Assign", name, value };
}

export function store(object: Expr, position: number, value: Expr): Statement {
  return { tag: "Store", object, field: position, value };
}

export function expressionsOf(statement: Statement): Expr[] {
  if (statement.tag === "Store") return [statement.object, statement.value];
  if (statement.tag === "If") return [statement.test];
  return "value" in statement && statement.value ? [statement.value] : [];
}
