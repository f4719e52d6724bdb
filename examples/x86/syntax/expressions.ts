/** Expressions, by precedence climbing: an operator's right operand takes in only the operators that bind tighter. */
import type { Node } from "lamina-nanopass";
import type { Surface } from "../languages/parse.ts";
import { ARITHMETIC, COMPARISONS, wrap } from "../support/operators.ts";
import type { Cursor } from "./cursor.ts";
import { SyntaxFault } from "./fault.ts";
import type { Token } from "./lexer.ts";
import { COMPARING, precedenceOf } from "./precedence.ts";

type Expr = Node<Surface, "Expr">;

export function expression(cursor: Cursor): Expr {
  const first = cursor.peek();
  const test = binary(cursor, 1);
  if (!cursor.accept("?")) return test;
  const yes = expression(cursor);
  cursor.expect(":", "between the branches of `?`");
  const no = expression(cursor);
  return { tag: "Conditional", test, yes, no, span: cursor.spanFrom(first) };
}

function binary(cursor: Cursor, weakest: number): Expr {
  const first = cursor.peek();
  let left = unary(cursor);
  while (precedenceOf(cursor.peek().text) >= weakest) {
    const { text } = cursor.next();
    const right = binary(cursor, precedenceOf(text) + 1);
    left = { ...operation(text, left, right), span: cursor.spanFrom(first) };
    if (precedenceOf(text) === COMPARING && precedenceOf(cursor.peek().text) === COMPARING)
      throw new SyntaxFault(
        cursor.peek().span,
        "Comparisons cannot be chained. Join them with &&, or add parentheses.",
      );
  }
  return left;
}

function operation(symbol: string, left: Expr, right: Expr): Expr {
  const arithmetic = ARITHMETIC.find((each) => each === symbol);
  const comparison = COMPARISONS.find((each) => each === symbol);
  if (arithmetic) return { tag: "Arithmetic", operator: arithmetic, left, right };
  if (comparison) return { tag: "Compare", operator: comparison, left, right };
  return { tag: symbol === "&&" ? "And" : "Or", left, right };
}

function unary(cursor: Cursor): Expr {
  const first = cursor.peek();
  // The sign belongs to a number, or the least int could not be written.
  if (first.text === "-" && cursor.peek(1).kind === "number") return number(cursor, cursor.next());
  const tag = cursor.accept("-") ? "Negate" : cursor.accept("!") ? "Not" : undefined;
  return tag ? { tag, operand: unary(cursor), span: cursor.spanFrom(first) } : primary(cursor);
}

function number(cursor: Cursor, first: Token): Expr {
  const value = BigInt(cursor.next().text) * (first.text === "-" ? -1n : 1n);
  const span = cursor.spanFrom(first);
  if (wrap(value) !== value) throw new SyntaxFault(span, `${value} does not fit in 64 bits.`);
  return { tag: "Integer", value, span };
}

function primary(cursor: Cursor): Expr {
  const first = cursor.peek();
  if (first.kind === "number") return number(cursor, first);
  if (cursor.accept("true") || cursor.accept("false"))
    return { tag: "Boolean", value: first.text === "true", span: first.span };
  if (cursor.accept("(")) {
    const inner = expression(cursor);
    cursor.expect(")", `to close the \`(\` of line ${first.span?.line}`);
    return inner;
  }
  if (cursor.accept("read")) {
    cursor.expect("(", "after `read`");
    cursor.expect(")", "since `read` takes no arguments");
    return { tag: "Read", span: cursor.spanFrom(first) };
  }
  const name = cursor.name("an expression");
  if (cursor.peek().text !== "(") return { tag: "Variable", name, span: first.span };
  const args = cursor.list("arguments", () => expression(cursor));
  return { tag: "Call", callee: name, args, span: cursor.spanFrom(first) };
}
