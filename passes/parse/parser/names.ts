/** Names in prefix position, `f` and `(+)`, and in infix position, `+` and `` `f` ``. */

import type { Span } from "../../../ir/kit/node.ts";
import type { Token } from "../../../ir/parse/support/syntax.ts";
import { isGlobal, tupleName, unboxedTupleName } from "../../../ir/shared/names.ts";
import type { Cursor } from "./cursor.ts";

export type NameKind = "var" | "con";

export interface Name {
  readonly kind: NameKind;
  readonly name: string;
  readonly span: Span | undefined;
}

const LARGEST_TUPLE = 62;

function symbolKind({ kind }: Token): NameKind | undefined {
  return kind === "varsym" ? "var" : kind === "consym" ? "con" : undefined;
}

function wordKind({ kind }: Token): NameKind | undefined {
  return kind === "var" || kind === "con" ? kind : undefined;
}

/** The kind of the name that comes next, if one does. */
export function nameAhead(cursor: Cursor): NameKind | undefined {
  return cursor.at("(") && cursor.peek(2).text === ")" ? symbolKind(cursor.peek(1)) : wordKind(cursor.peek());
}

export function operatorAhead(cursor: Cursor, ahead = 0): NameKind | undefined {
  return cursor.peek(ahead).text === "`" ? wordKind(cursor.peek(ahead + 1)) : symbolKind(cursor.peek(ahead));
}

/** The token after the name or operator that comes next. */
export function peekPastName(cursor: Cursor): Token {
  return cursor.peek(cursor.at("(") || cursor.at("`") ? 3 : 1);
}

function take(cursor: Cursor, kind: NameKind): Name {
  const start = cursor.next();
  const closer = start.text === "(" ? ")" : start.text === "`" ? "`" : undefined;
  const name = closer ? cursor.next().text : start.text;
  if (closer) cursor.close(start, closer);
  return { kind, name, span: cursor.since(start) };
}

export function parseName(cursor: Cursor, wanted?: NameKind): Name {
  const kind = nameAhead(cursor);
  if (kind && (wanted ?? kind) === kind) return take(cursor, kind);
  return cursor.expected(
    wanted ? `a name that starts with a ${wanted === "con" ? "capital" : "small"} letter` : "a name",
  );
}

export function parseOperator(cursor: Cursor): Name {
  return take(cursor, operatorAhead(cursor) ?? cursor.expected("an operator"));
}

/** A name where it is being defined. */
export function defined(cursor: Cursor, found: Name): string {
  if (isGlobal(found.name))
    cursor.fail(found, `\`${found.name}\` is being defined here, so it cannot have a qualifier.`);
  if (found.name === ":") cursor.fail(found, "`:` is built in, so it cannot be defined again.");
  return found.name;
}

export function parseDefined(cursor: Cursor, wanted: NameKind): string {
  return defined(cursor, parseName(cursor, wanted));
}

/** The constructor of the tuple that ends at the last token read. */
export function tupleOf(cursor: Cursor, opener: Token, size: number): string {
  if (size > LARGEST_TUPLE)
    cursor.fail(opener, `A tuple can have ${LARGEST_TUPLE} components at most. Use a data type.`);
  return opener.text === "(#" ? unboxedTupleName(size) : tupleName(size);
}

/** `()`, `(,)`, `(,,)` and so on, if one comes next. */
export function acceptTupleConstructor(cursor: Cursor): string | undefined {
  if (!cursor.at("(") && !cursor.at("(#")) return undefined;
  let commas = 0;
  while (cursor.peek(commas + 1).text === ",") commas++;
  if (cursor.peek(commas + 1).text !== closerOf(cursor.peek())) return undefined;
  const opener = cursor.next();
  for (let i = 0; i <= commas; i++) cursor.next();
  return tupleOf(cursor, opener, commas === 0 ? 0 : commas + 1);
}

export function closerOf(opener: Token): string {
  return opener.text === "(#" ? "#)" : ")";
}
