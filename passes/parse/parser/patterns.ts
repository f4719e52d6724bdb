/** Patterns. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Constant, Pattern, Token } from "../../../ir/parse/support/syntax.ts";
import type { Surface } from "../../../ir/parse/surface.ts";
import { NIL } from "../../../ir/shared/names.ts";
import type { Cursor } from "./cursor.ts";
import {
  acceptTupleConstructor,
  closerOf,
  nameAhead,
  operatorAhead,
  parseDefined,
  parseName,
  parseOperator,
  tupleOf,
} from "./names.ts";
import { parseRecordFields } from "./records.ts";
import { parseType } from "./types.ts";

const ATOM_OPENERS = new Set(["(", "(#", "[", "_"]);

/** As in GHC, an n+k pattern needs no brackets as the first operand of a chain: `n + 1 : _` is `(n + 1) : _`. */
export function parsePattern(cursor: Cursor): Pattern {
  return parsePatternChain(cursor, atNPlusK(cursor) ? parseNPlusK : parseOperand);
}

export function atNPlusK(cursor: Cursor): boolean {
  return cursor.peek().kind === "var" && cursor.peek(1).text === "+" && cursor.peek(2).value?.tag === "Whole";
}

function parseNPlusK(cursor: Cursor): Pattern {
  const start = cursor.peek();
  cursor.require("NPlusKPatterns", "An n+k pattern");
  const name = parseDefined(cursor, "var");
  cursor.expect("+");
  const { value: k } = cursor.peek();
  if (k?.tag !== "Whole") cursor.expected("a whole number");
  cursor.next();
  return { tag: "PNPlusK", name, k: k.value, span: cursor.since(start) };
}

/** Where a bracket or an arrow shows the end of a pattern, it may have a type. */
export function parseAnnotatedPattern(cursor: Cursor): Pattern {
  const start = cursor.peek();
  const pattern = parsePattern(cursor);
  if (!cursor.at("::")) return pattern;
  cursor.require("ScopedTypeVariables", "A type signature in a pattern");
  cursor.next();
  return { tag: "PAnnotated", pattern, type: parseType(cursor), span: cursor.since(start) };
}

/** Directly inside brackets, it may be a view too. */
function parseEnclosedPattern(cursor: Cursor): Pattern {
  const start = cursor.peek();
  if (
    !cursor.finds(
      ({ text }) => text === "->",
      ({ text }) => text === "," || text === "::",
    )
  )
    return parseAnnotatedPattern(cursor);
  cursor.require("ViewPatterns", "A view pattern");
  const view = cursor.expression();
  cursor.expect("->", "after the function of a view pattern");
  return { tag: "PView", view, pattern: parseEnclosedPattern(cursor), span: cursor.since(start) };
}

export function parsePatternChain(cursor: Cursor, parseFirst = parseOperand): Pattern {
  const start = cursor.peek();
  const first = parseFirst(cursor);
  const rest = cursor.many(
    () => operatorAhead(cursor) === "con",
    () => {
      const { name, span } = parseOperator(cursor);
      const operator: Pattern = { tag: "PCon", name, args: [], span };
      return { operator, operand: parseOperand(cursor) };
    },
  );
  return rest.length === 0 ? first : { tag: "PChain", first, rest, span: cursor.since(start) };
}

function parseOperand(cursor: Cursor): Pattern {
  const start = cursor.peek();
  if (cursor.accept("-")) {
    const { value } = cursor.peek();
    if (value?.tag !== "Whole" && value?.tag !== "Fraction")
      cursor.expected("a number after the minus sign of a pattern");
    cursor.next();
    return { tag: "PLiteral", value, negated: true, span: cursor.since(start) };
  }
  const name = acceptConstructor(cursor);
  if (name === undefined) return parsePatternAtom(cursor);
  if (cursor.at("{")) return parseRecordPattern(cursor, name, start);
  if (cursor.at("@") && cursor.peek().spacing === "prefix")
    cursor.unsupported("TypeAbstractions", "A type argument in a pattern");
  return { tag: "PCon", name, args: cursor.many(startsPatternAtom, parsePatternAtom), span: cursor.since(start) };
}

function acceptConstructor(cursor: Cursor): string | undefined {
  return nameAhead(cursor) === "con" ? parseName(cursor).name : acceptTupleConstructor(cursor);
}

/** `f !x` has a bang pattern, whereas `f ! x` and `f!x` have an operator. */
export function canStartPatternAtom({ kind, text, spacing }: Token): boolean {
  if (text === "!" || text === "~") return spacing === "prefix";
  return kind === "var" || kind === "con" || kind === "literal" || ATOM_OPENERS.has(text);
}

export function startsPatternAtom(cursor: Cursor): boolean {
  return canStartPatternAtom(cursor.peek());
}

export function parsePatternAtom(cursor: Cursor): Pattern {
  const start = cursor.peek();
  if (start.value) return { tag: "PLiteral", ...literalOf(start.value, cursor.next()) };
  if (cursor.accept("_")) return { tag: "PWild", span: start.span };
  if (cursor.accept("~")) return { tag: "PLazy", pattern: parsePatternAtom(cursor), span: cursor.since(start) };
  if (cursor.accept("!")) {
    cursor.require("BangPatterns", "A bang pattern", start);
    return { tag: "PBang", pattern: parsePatternAtom(cursor), span: cursor.since(start) };
  }
  if (nameAhead(cursor) === "var") {
    const name = parseDefined(cursor, "var");
    if (!cursor.accept("@")) return { tag: "PVar", name, span: cursor.since(start) };
    return { tag: "PAs", name, pattern: parsePatternAtom(cursor), span: cursor.since(start) };
  }
  const name = acceptConstructor(cursor);
  if (name !== undefined) {
    return cursor.at("{")
      ? parseRecordPattern(cursor, name, start)
      : { tag: "PCon", name, args: [], span: cursor.since(start) };
  }
  if (!ATOM_OPENERS.has(start.text)) cursor.expected("a pattern");
  const items = cursor.list(start.text, start.text === "[" ? "]" : closerOf(start), () => parseEnclosedPattern(cursor));
  const [[only, other], span] = [items, cursor.since(start)];
  if (start.text === "[") return only ? { tag: "PList", items, span } : { tag: "PCon", name: NIL, args: [], span };
  if (start.text === "(" && only && !other) return { ...only, span };
  tupleOf(cursor, start, items.length);
  return { tag: "PTuple", items, unboxed: start.text === "(#", span };
}

/** A constant cannot be minus zero, so under NegativeLiterals `-0.0` counts as negated. */
export function literalOf(value: Constant, { text, span }: Token): Omit<Node<Surface, "Literal">, "tag"> {
  const isZero = value.tag === "Fraction" ? value.significand === "0" : value.tag === "Whole" && value.value === "0";
  return { value, negated: isZero && text.startsWith("-"), span };
}

function parseRecordPattern(cursor: Cursor, name: string, start: Token): Pattern {
  const { fields, wildcard } = parseRecordFields(cursor, (): Node<Surface, "FieldPattern"> => {
    const field = parseName(cursor, "var");
    const label = field.name;
    if (cursor.accept("="))
      return { tag: "FieldPattern", label, pattern: parseEnclosedPattern(cursor), span: cursor.since(field) };
    cursor.require("NamedFieldPuns", "A field without `=`", field);
    return { tag: "PPun", label, span: field.span };
  });
  return { tag: "PRecord", name, fields, wildcard, span: cursor.since(start) };
}
