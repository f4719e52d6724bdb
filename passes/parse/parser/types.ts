/** Types, contexts and the binders of type variables. */

import type { Span } from "../../../ir/kit/node.ts";
import type { Token, Type, TypeBinder } from "../../../ir/parse/support/syntax.ts";
import { ARROW, isGlobal, LIST, tupleShape } from "../../../ir/shared/names.ts";
import type { Cursor } from "./cursor.ts";
import {
  acceptTupleConstructor,
  closerOf,
  nameAhead,
  operatorAhead,
  parseName,
  parseOperator,
  tupleOf,
} from "./names.ts";

const ATOM_OPENERS = new Set(["(", "(#", "[", "_", "*"]);

function builtIn(name: string, args: readonly Type[], span: Span | undefined): Type {
  return args.reduce((fn, arg) => ({ tag: "TypeApp", fn, arg, span }), { tag: "TypeCon", name, span });
}

export function parseType(cursor: Cursor): Type {
  const start = cursor.peek();
  if (cursor.at("forall")) {
    const [variables, context] = [parseForall(cursor), parseContext(cursor)];
    return { tag: "Forall", variables, context, body: parseType(cursor), span: cursor.since(start) };
  }
  const type = parseTypeChain(cursor);
  if (cursor.accept("=>")) {
    return {
      tag: "Forall",
      variables: [],
      context: constraintsIn(type),
      body: parseType(cursor),
      span: cursor.since(start),
    };
  }
  return cursor.accept("->") ? builtIn(ARROW, [type, parseType(cursor)], cursor.since(start)) : type;
}

/** `forall a b.`, or nothing. */
export function parseForall(cursor: Cursor): TypeBinder[] {
  if (!cursor.at("forall")) return [];
  cursor.require("ExplicitForAll", "`forall`");
  cursor.next();
  const variables = cursor.many(startsBinder, parseBinder);
  cursor.expect(".", "after the variables of a `forall`");
  return variables;
}

/** `(C a, D b) =>`, or nothing. */
export function parseContext(cursor: Cursor): Type[] {
  const endsSearch = ({ kind, text }: Token): boolean =>
    text === "forall" || (kind === "reserved" && !"(`[_".includes(text));
  if (!cursor.finds(({ text }) => text === "=>", endsSearch)) return [];
  const constraints = constraintsIn(parseTypeChain(cursor));
  cursor.expect("=>");
  return constraints;
}

/** A context looks like a type until the `=>` after it. */
function constraintsIn(type: Type): Type[] {
  const parts: Type[] = [];
  let head = type;
  for (; head.tag === "TypeApp"; head = head.fn) parts.unshift(head.arg);
  return head.tag === "TypeCon" && tupleShape(head.name)?.size === parts.length ? parts.flatMap(constraintsIn) : [type];
}

export function startsBinder(cursor: Cursor): boolean {
  return cursor.peek().kind === "var" || (cursor.at("(") && cursor.peek(2).text === "::");
}

export function parseBinder(cursor: Cursor): TypeBinder {
  const start = cursor.peek();
  const opener = cursor.accept("(");
  const name = parseTypeVariable(cursor);
  const kind = opener && parseKindSignature(cursor);
  if (opener) cursor.close(opener, ")");
  return { tag: "TypeBinder", name, kind, span: cursor.since(start) };
}

export function parseTypeVariable(cursor: Cursor): string {
  const { kind, text } = cursor.peek();
  return kind === "var" && !isGlobal(text) ? cursor.next().text : cursor.expected("a type variable");
}

/** `:: kind`, or nothing. */
export function parseKindSignature(cursor: Cursor): Type | undefined {
  if (!cursor.at("::")) return undefined;
  cursor.require("KindSignatures", "A kind signature");
  cursor.next();
  return parseType(cursor);
}

export function parseTypeChain(cursor: Cursor): Type {
  const start = cursor.peek();
  const first = parseTypeApplication(cursor);
  const rest = cursor.many(atTypeOperator, () => {
    if (cursor.at("~")) cursor.require("GADTs", "An equality constraint");
    else cursor.require("TypeOperators", "An operator in a type");
    const isVariable = cursor.at("`") && operatorAhead(cursor) === "var";
    const { name, span } = parseOperator(cursor);
    const operator: Type = { tag: isVariable ? "TypeVar" : "TypeCon", name, span };
    return { operator, operand: parseTypeApplication(cursor) };
  });
  return rest.length === 0 ? first : { tag: "TypeChain", first, rest, span: cursor.since(start) };
}

function atTypeOperator(cursor: Cursor): boolean {
  const { text, spacing } = cursor.peek();
  return operatorAhead(cursor) !== undefined && text !== "!" && text !== "." && !(text === "#" && spacing);
}

export function parseTypeApplication(cursor: Cursor): Type {
  const start = cursor.peek();
  let type = parseTypeAtom(cursor);
  while (startsTypeAtom(cursor))
    type = { tag: "TypeApp", fn: type, arg: parseTypeAtom(cursor), span: cursor.since(start) };
  return type;
}

export function startsTypeAtom(cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  return kind === "con" || kind === "literal" || (kind === "var" && text !== "forall") || ATOM_OPENERS.has(text);
}

export function parseTypeAtom(cursor: Cursor): Type {
  const start = cursor.peek();
  const { span, value } = start;
  if (start.kind === "var") return { tag: "TypeVar", name: parseTypeVariable(cursor), span };
  if (cursor.accept("_")) return { tag: "TypeWildcard", span };
  if (cursor.accept("*")) return { tag: "TypeCon", name: "*", span };
  if (value) {
    if (value.tag !== "Text" && !cursor.has("DataKinds")) cursor.expected("a type");
    if (value.tag !== "Text") cursor.fail(start, "Lamina supports DataKinds for string literals only.", "unsupported");
    cursor.require("DataKinds", "A string in a type");
    return { tag: "TypeString", value: value.value, span: cursor.next().span };
  }
  if (cursor.accept("[")) {
    const element = cursor.at("]") ? [] : [parseType(cursor)];
    cursor.close(start, "]");
    return builtIn(LIST, element, cursor.since(start));
  }
  const isArrow = cursor.at("(") && cursor.peek(1).text === "->";
  const name = isArrow
    ? cursor.list("(", ")", () => cursor.next().text)[0]
    : nameAhead(cursor)
      ? parseName(cursor).name
      : acceptTupleConstructor(cursor);
  if (name) return { tag: "TypeCon", name, span: cursor.since(start) };
  if (!cursor.at("(") && !cursor.at("(#")) cursor.expected("a type");
  const items = cursor.list(start.text, closerOf(start), () => parseKindedType(cursor));
  const [only, other] = items;
  return only && !other && start.text === "("
    ? only
    : builtIn(tupleOf(cursor, start, items.length), items, cursor.since(start));
}

function parseKindedType(cursor: Cursor): Type {
  const type = parseType(cursor);
  const kind = parseKindSignature(cursor);
  return kind ? { tag: "Kinded", type, kind, span: cursor.since(type) } : type;
}
