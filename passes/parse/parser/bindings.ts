/** The declarations that can be local: equations, signatures, fixities and INLINE pragmas. */

import type { Node } from "../../../ir/kit/node.ts";
import { plainBodyOf } from "../../../ir/parse/support/plain-body.ts";
import type { Decl, Expr, Pattern, Token } from "../../../ir/parse/support/syntax.ts";
import type { Surface } from "../../../ir/parse/surface.ts";
import { parseRightSide } from "./clauses.ts";
import type { Cursor } from "./cursor.ts";
import { parseBlock } from "./layout.ts";
import { defined, nameAhead, operatorAhead, parseDefined, parseName, parseOperator, peekPastName } from "./names.ts";
import {
  atNPlusK,
  canStartPatternAtom,
  parsePattern,
  parsePatternAtom,
  parsePatternChain,
  startsPatternAtom,
} from "./patterns.ts";
import { parseType } from "./types.ts";

/** Without a name, it is the one pattern of a pattern binding. */
type LeftSide = { readonly name: string; readonly patterns: readonly Pattern[] } | { readonly pattern: Pattern };

export function parseLocalBlock(cursor: Cursor): Node<Surface, "Group">[] {
  const start = cursor.upcoming;
  const decls = parseBlock(cursor, parseBinding);
  return decls.length === 0 ? [] : [{ tag: "Block", decls, span: cursor.since(start) }];
}

export function parseBinding(cursor: Cursor): Decl {
  const start = cursor.peek();
  const { text } = start;
  if (text === "infixl" || text === "infixr" || text === "infix") return parseFixity(cursor, text);
  if (text === "{-# INLINE" || text === "{-# NOINLINE") return parseInline(cursor);
  if (nameAhead(cursor) === "var" && [",", "::"].includes(peekPastName(cursor).text)) return parseSignature(cursor);
  if (start.kind === "reserved" && !startsPatternAtom(cursor)) cursor.expected("a definition");
  const left = parseLeftSide(cursor);
  if ("pattern" in left) return parsePatternEquation(cursor, start, left.pattern);
  return {
    tag: "Equation",
    name: left.name,
    clause: parseRightSide(cursor, start, left.patterns, "="),
    span: cursor.since(start),
  };
}

function parseLeftSide(cursor: Cursor): LeftSide {
  const after = peekPastName(cursor);
  if (nameAhead(cursor) === "var" && (canStartPatternAtom(after) || after.text === "=" || after.text === "|")) {
    return { name: parseDefined(cursor, "var"), patterns: cursor.many(startsPatternAtom, parsePatternAtom) };
  }
  // As in `(f . g) x = ...`: nothing could follow a parenthesised pattern.
  if (cursor.at("(") && !nameAhead(cursor) && canStartPatternAtom(cursor.peekPastBrackets())) {
    const opener = cursor.next();
    const inner = parseLeftSide(cursor);
    cursor.close(opener, ")");
    if ("pattern" in inner) cursor.expected("`=` after the left side of a definition");
    return { name: inner.name, patterns: [...inner.patterns, ...cursor.many(startsPatternAtom, parsePatternAtom)] };
  }

  const pattern = atNPlusK(cursor) && definesLaterOperator(cursor) ? parsePattern(cursor) : parsePatternChain(cursor);
  if (operatorAhead(cursor) !== "var") return { pattern };
  const name = defined(cursor, parseOperator(cursor));
  return { name, patterns: [beside(pattern, "left"), beside(parsePatternChain(cursor), "right")] };
}

/** `n + 1 = ...` defines `+`, whereas `n + 1 <> m = ...` defines `<>`. */
function definesLaterOperator(cursor: Cursor): boolean {
  const plus = cursor.peek(1);
  let isQuoted = false;
  return cursor.finds(
    (token) => {
      if (token.text === "`") isQuoted = !isQuoted;
      if (token.kind === "var") return isQuoted;
      return token.kind === "varsym" && token !== plus && token.text !== "-" && !canStartPatternAtom(token);
    },
    ({ text }) => text === "=" || text === "|",
  );
}

/** A chain in parentheses starts before its first operand does, and needs no check of fixities. */
function beside(operand: Pattern, side: "left" | "right"): Pattern {
  const isBare =
    operand.tag === "PChain" &&
    operand.span?.column === operand.first.span?.column &&
    operand.span?.line === operand.first.span?.line;
  return isBare ? { ...operand, side } : operand;
}

function parsePatternEquation(cursor: Cursor, start: Token, bare: Pattern): Decl {
  const type = cursor.accept("::") && parseType(cursor);
  const pattern: Pattern = type ? { tag: "PAnnotated", pattern: bare, type, span: cursor.since(start) } : bare;
  if (type && start.kind === "con" && !cursor.at("=") && !cursor.at("|")) {
    cursor.fail(
      start,
      `The name of a function starts with a small letter, so \`${start.text}\` cannot have a signature.`,
    );
  }
  const clause = parseRightSide(cursor, start, [], "=");
  const span = cursor.since(start);
  const rhs: Expr = plainBodyOf(clause) ?? {
    tag: "Clauses",
    site: { kind: "pattern-binding" },
    clauses: [clause],
    span,
  };
  return { tag: "PatternEquation", pattern, rhs, span };
}

function parseSignature(cursor: Cursor): Decl {
  const start = cursor.peek();
  const names = cursor.separatedBy(",", () => parseDefined(cursor, "var"));
  cursor.expect("::", "after the names of a signature");
  const type = parseType(cursor);
  const [name, other] = names;
  if (!name || other || !cursor.at("=")) return { tag: "Signature", names, type, span: cursor.since(start) };
  cursor.require("ScopedTypeVariables", "A type signature in a pattern", start);
  const pattern: Pattern = { tag: "PVar", name, span: start.span };
  return parsePatternEquation(cursor, start, { tag: "PAnnotated", pattern, type, span: cursor.since(start) });
}

function parseFixity(cursor: Cursor, associativity: "infixl" | "infixr" | "infix"): Decl {
  const start = cursor.next();
  const level = cursor.peek().kind === "literal" ? cursor.next() : undefined;
  const precedence = level ? (level.value?.tag === "Whole" ? Number(level.value.value) : -1) : 9;
  if (precedence < 0 || precedence > 9) cursor.fail(level, "A precedence is a whole number from 0 to 9.");
  const names = cursor.separatedBy(",", () => defined(cursor, parseOperator(cursor)));
  return { tag: "Fixity", associativity, precedence, names, span: cursor.since(start) };
}

/** The optimiser has no phases, so a phase such as `[1]` is read and dropped. */
function parseInline(cursor: Cursor): Decl {
  const start = cursor.next();
  if (!cursor.accept("CONLIKE") && cursor.peek(1).text !== "#-}") cursor.accept("pattern");
  if (cursor.at("[")) cursor.list("[", "]", () => [cursor.accept("~"), cursor.next()]);
  const name = defined(cursor, parseName(cursor));
  closePragma(cursor);
  return { tag: "Inline", name, inline: start.text === "{-# INLINE" ? "always" : "never", span: cursor.since(start) };
}

/** The closing bracket may be at any indentation. */
export function closePragma(cursor: Cursor): void {
  cursor.withMargin(0, () => cursor.expect("#-}", "to close the pragma"));
}
