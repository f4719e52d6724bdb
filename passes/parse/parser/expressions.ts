/** Expressions, from operator chains down to atoms. */

import type { Expr, Token } from "../../../ir/parse/support/syntax.ts";
import { NIL } from "../../../ir/shared/names.ts";
import { parseGuard } from "./clauses.ts";
import type { Cursor } from "./cursor.ts";
import { parseKeywordForm, startsKeywordForm } from "./keyword-forms.ts";
import {
  acceptTupleConstructor,
  closerOf,
  type Name,
  nameAhead,
  operatorAhead,
  parseName,
  parseOperator,
  peekPastName,
  tupleOf,
} from "./names.ts";
import { literalOf } from "./patterns.ts";
import { atFieldDot, parseDottedLabel, parseRecordSuffixes } from "./records.ts";
import { parseType, parseTypeAtom } from "./types.ts";

const ATOM_KINDS = new Set(["var", "con", "literal", "label"]);
const ATOM_OPENERS = new Set(["(", "(#", "[", "_"]);

function reference({ kind, name, span }: Name): Expr {
  return { tag: kind === "var" ? "Var" : "Con", name, span };
}

export function parseExpression(cursor: Cursor): Expr {
  const expr = parseChain(cursor);
  return cursor.accept("::") ? { tag: "Annotated", expr, type: parseType(cursor), span: cursor.since(expr) } : expr;
}

/** An operator just before `)` is left for the section that it ends. */
function parseChain(cursor: Cursor): Expr {
  const first = parseOperand(cursor);
  const rest = cursor.many(
    () => operatorAhead(cursor) !== undefined && peekPastName(cursor).text !== ")",
    () => ({ operator: reference(parseOperator(cursor)), operand: parseOperand(cursor) }),
  );
  return rest.length === 0 ? first : { tag: "Chain", first, rest, span: cursor.since(first) };
}

function parseOperand(cursor: Cursor): Expr {
  const minus = cursor.accept("-");
  const expr = parseApplication(cursor);
  return minus ? { tag: "Negate", expr, span: cursor.since(minus) } : expr;
}

function parseApplication(cursor: Cursor): Expr {
  const isKeywordForm = startsKeywordForm(cursor);
  let fn = isKeywordForm ? parseKeywordForm(cursor) : parseAtom(cursor);
  if (isKeywordForm && !cursor.has("BlockArguments")) return fn;
  for (;;) {
    const args = cursor.many(startsArgument, parseArgument);
    if (args.length > 0) fn = { tag: "App", fn, args, span: cursor.since(fn) };
    if (!cursor.at("@") || cursor.peek().spacing !== "prefix") return fn;
    cursor.require("TypeApplications", "A type argument");
    cursor.next();
    fn = { tag: "ApplyType", fn, type: parseTypeAtom(cursor), span: cursor.since(fn) };
  }
}

function startsArgument(cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  return ATOM_KINDS.has(kind) || ATOM_OPENERS.has(text) || startsKeywordForm(cursor);
}

function parseArgument(cursor: Cursor): Expr {
  if (!startsKeywordForm(cursor)) return parseAtom(cursor);
  const { text, startsLine } = cursor.peek();
  if (startsLine && !cursor.has("BlockArguments")) cursor.expected("the end of the expression on the line before");
  cursor.require(
    "BlockArguments",
    `Without parentheses or a \`$\` before it, an argument that starts with \`${text}\``,
  );
  return parseKeywordForm(cursor);
}

function parseAtom(cursor: Cursor): Expr {
  return parseRecordSuffixes(cursor, parseBareAtom(cursor));
}

function parseBareAtom(cursor: Cursor): Expr {
  const start = cursor.peek();
  if (nameAhead(cursor)) return reference(parseName(cursor));
  if (start.value) return { tag: "Literal", ...literalOf(start.value, cursor.next()) };
  if (start.kind === "label") return { tag: "Label", label: cursor.next().text.slice(1), span: start.span };
  if (cursor.accept("_")) return { tag: "Var", name: "_", span: start.span };
  if (cursor.accept("[")) return parseListForm(cursor, start);
  const name = acceptTupleConstructor(cursor);
  if (name) return { tag: "Con", name, span: cursor.since(start) };
  return cursor.accept("(") || cursor.accept("(#") ? parseRoundForm(cursor, start) : cursor.expected("an expression");
}

function parseRoundForm(cursor: Cursor, opener: Token): Expr {
  const [closer, unboxed] = [closerOf(opener), opener.text === "(#"];
  const closed = (): Expr["span"] => {
    cursor.close(opener, closer);
    return cursor.since(opener);
  };
  if (
    cursor.at(".") &&
    cursor.peek().spacing === "prefix" &&
    cursor.has("OverloadedRecordDot") &&
    cursor.peek(1).kind === "var"
  ) {
    return {
      tag: "Projection",
      labels: [parseDottedLabel(cursor), ...cursor.many(atFieldDot, parseDottedLabel)],
      span: closed(),
    };
  }
  if (
    cursor.at("#") &&
    cursor.finds(
      ({ text }) => text === ",",
      () => false,
    )
  )
    cursor.expected("an expression");
  if (!unboxed && operatorAhead(cursor) && !cursor.at("-")) {
    return {
      tag: "RightSection",
      operator: reference(parseOperator(cursor)),
      operand: parseChain(cursor),
      span: closed(),
    };
  }
  const slots = cursor.separatedBy(",", () =>
    cursor.at(",") || cursor.at(closer) ? {} : { item: parseExpression(cursor) },
  );
  const items = slots.flatMap(({ item }) => item ?? []);
  const [expr] = items;
  if (expr && slots.length === 1 && !unboxed) {
    if (!operatorAhead(cursor)) return { tag: "Parenthesised", expr, span: closed() };
    return { tag: "LeftSection", operand: expr, operator: reference(parseOperator(cursor)), span: closed() };
  }
  tupleOf(cursor, opener, slots.length);
  if (items.length === slots.length) return { tag: "Tuple", items, unboxed, span: closed() };
  cursor.require("TupleSections", "A tuple with a component left out", opener);
  return { tag: "TupleSection", slots, unboxed, span: closed() };
}

function parseListForm(cursor: Cursor, opener: Token): Expr {
  const closed = (): Expr["span"] => {
    cursor.close(opener, "]");
    return cursor.since(opener);
  };
  const items = cursor.at("]") ? [] : cursor.separatedBy(",", () => parseExpression(cursor));
  const [first, second] = items;
  if (!first) return { tag: "Con", name: NIL, span: closed() };
  if (items.length <= 2 && cursor.accept("..")) {
    return {
      tag: "Range",
      from: first,
      next: second,
      to: cursor.at("]") ? undefined : parseExpression(cursor),
      span: closed(),
    };
  }
  if (second || !cursor.accept("|")) return { tag: "List", items, span: closed() };
  const guards = cursor.separatedBy(",", () => parseGuard(cursor));
  if (cursor.at("|")) cursor.unsupported("ParallelListComp", "A second `|` in a comprehension");
  return { tag: "Comprehension", guards, body: first, span: closed() };
}
