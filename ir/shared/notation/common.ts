/** Pieces of Haskell-like text that all notations share. */

import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { AnyNode } from "../../kit/node.ts";
import type { Print } from "../../kit/notation.ts";
import { piecesOf } from "../code-points.ts";
import { tupleShape, unqualified } from "../names.ts";

export const { align, fill, group, hardline, indent, join, line, softline } = builders;

/** How tightly the context binds: anything goes, an operand, a function being applied, or an argument. */
export const Precedence = { open: 0, operand: 1, applied: 2, argument: 3 } as const;

export function parenthesise(needed: boolean, doc: Doc): Doc {
  return needed ? ["(", align(1, doc), ")"] : doc;
}

export function isOperator(name: string): boolean {
  const bare = unqualified(name);
  return /^[^\p{L}_([]/u.test(bare) && !/^\$[\p{L}_]/u.test(bare);
}

/** A name in prefix position, without its module. */
export function printName(name: string): string {
  return isOperator(name) ? `(${unqualified(name)})` : unqualified(name);
}

export function commaList(open: string, items: readonly Doc[], close: string): Doc {
  return group([open, align(open.length, join([",", line], [...items])), close]);
}

export function words(items: readonly Doc[]): Doc {
  return join(
    " ",
    items.filter((item) => item !== ""),
  );
}

/** One item a line, indented below what came before. */
export function block(items: readonly Doc[]): Doc {
  return indent(items.map((item) => [hardline, item]));
}

/** `left = right`, with the right side moved down if it does not fit. */
export function equation(left: Doc, symbol: string, right: Doc): Doc {
  return group([left, " ", symbol, indent([line, right])]);
}

export function application(head: Doc, args: readonly Doc[], precedence: number): Doc {
  if (args.length === 0) return head;
  return parenthesise(precedence > Precedence.applied, group([head, indent(args.map((arg) => [line, arg]))]));
}

/** A named function or constructor with its arguments, written as a tuple or infix where it is one. */
export function namedApplication<Arg = AnyNode>(
  name: string,
  args: readonly Arg[],
  print: (arg: Arg, precedence: number) => Doc,
  precedence: number,
): Doc {
  const tuple = tupleShape(name);
  if (tuple?.size === args.length) {
    const items = args.map((arg) => print(arg, Precedence.open));
    return tuple.unboxed ? commaList("(# ", items, " #)") : commaList("(", items, ")");
  }
  if (args.length === 2 && isOperator(name)) {
    const [left = "", right = ""] = args.map((arg) => print(arg, Precedence.applied));
    return parenthesise(precedence > Precedence.operand, group([left, " ", unqualified(name), indent([line, right])]));
  }
  const printed = args.map((arg) => print(arg, Precedence.argument));
  return application(printName(name), printed, precedence);
}

export function printModule(module: { name: string; decls: readonly AnyNode[] }, print: Print): Doc {
  return join([hardline, hardline], [["module ", module.name, " where"], ...module.decls.map((decl) => print(decl))]);
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };

/** Text between quotes, with Haskell's escapes. */
export function quoted(text: string, quote: '"' | "'"): string {
  return `${quote}${piecesOf(text)
    .map((piece) => escaped(piece, quote))
    .join("")}${quote}`;
}

function escaped(text: string, quote: string): string {
  return text.replace(/([\p{C}\p{Zl}\p{Zp}\\'"])(\d?)/gu, (_, character: string, digit: string) => {
    if (character === '"' || character === "'") return `${character === quote ? "\\" : ""}${character}${digit}`;
    return `${ESCAPES[character] ?? `\\${character.codePointAt(0)}${digit && "\\&"}`}${digit}`;
  });
}
