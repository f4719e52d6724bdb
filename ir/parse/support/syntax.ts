/** Short names for the nodes that the parser builds. */

import type { Node, Span } from "../../kit/node.ts";
import type { Surface } from "../surface.ts";
import type { Tokens } from "../tokens.ts";

export type Token = Node<Tokens, "Token">;
export type Constant = Node<Tokens, "Constant">;
export type Decl = Node<Surface, "Decl">;
export type Expr = Node<Surface, "Expr">;
export type Pattern = Node<Surface, "Pattern">;
export type Type = Node<Surface, "Type">;
export type TypeBinder = Node<Surface, "TypeBinder">;
export type Clause = Node<Surface, "Clause">;
export type Guard = Node<Surface, "Guard">;
export type Item = Node<Surface, "Item">;

type Spanned = { readonly span?: Span | undefined };

/** From the start of one thing to the end of another. */
export function spanning({ span: first }: Spanned, { span: last }: Spanned): Span | undefined {
  if (!first || !last) return first ?? last;
  return { line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}

/** The fields of a node that reaches from one thing to another. */
export function from(first: Spanned, last: Spanned = first): { span?: Span } {
  const span = spanning(first, last);
  return span ? { span } : {};
}
