/** Names and types as they appear in messages. */

import type { Notation } from "../kit/notation.ts";
import { printPretty } from "../kit/text/pretty.ts";
import { displayName, withoutNumber } from "./names.ts";
import { printName } from "./notation/common.ts";
import { typeNotation } from "./notation/types.ts";
import { type Type, Types } from "./type-syntax.ts";

const LONGEST = 200;

class Shown extends Types.extend("Shown", {}) {
  static override notation: Notation<Types> = {
    ...typeNotation,
    TypeCon: ({ name }) => printName(withoutNumber(name)),
    TypeVar: ({ name }) => displayName(name),
    TypeBinder: ({ name }) => displayName(name),
  };
}

/** On one line, and cut short if it is very long. */
export function showType(type: Type): string {
  const text = printPretty(Shown, type, Number.POSITIVE_INFINITY);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

export function quoteType(type: Type): string {
  return `\`${showType(type)}\``;
}

export function quoteName(name: string): string {
  return `\`${displayName(name)}\``;
}

/** "`a`, `b` and `c`". */
export function quoteNames(names: readonly string[], conjunction = "and"): string {
  return inWords(names.map(quoteName), conjunction);
}

export function inWords(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** "1 argument", "2 arguments". */
export function counted(count: number, noun: string): string {
  return `${count === 0 ? "no" : count} ${noun}${count === 1 ? "" : "s"}`;
}
