/**
 * Blocks, in braces or by indentation. The Report inserts braces and semicolons ahead of parsing, with a rule that
 * closes a block wherever parsing would otherwise fail. Here that rule needs no machinery: a block ends at the
 * first token that can neither continue an item nor start one, and whatever encloses the block deals with that token.
 */
import type { Token } from "../../../ir/parse/support/syntax.ts";
import type { Cursor } from "./cursor.ts";

const NEVER_FIRST = new Set([
  "where",
  "then",
  "else",
  "of",
  "in",
  ")",
  "]",
  "}",
  "#)",
  ",",
  "`",
  "|",
  "=",
  "->",
  "::",
  "..",
]);
const PREFIX_SYMBOLS = new Set(["-", "!", "~"]);

export function canStartItem({ kind, text }: Token): boolean {
  return kind === "varsym" ? PREFIX_SYMBOLS.has(text) : kind !== "consym" && kind !== "end" && !NEVER_FIRST.has(text);
}

export interface BlockRules {
  /** A `do` may start at the margin of the block around it. */
  readonly mayAlign?: boolean;
  /** A keyword that follows the block, and so ends it. */
  readonly until?: string;
}

export function parseBlock<T>(cursor: Cursor, item: (cursor: Cursor) => T, rules: BlockRules = {}): T[] {
  const first = cursor.upcoming;
  if (first.text === "{") return cursor.withMargin(0, () => parseBraces(cursor, item));
  if (first.indent < cursor.margin + (rules.mayAlign ? 0 : 1)) return [];
  return cursor.withMargin(first.indent, () => {
    const items: T[] = [];
    for (let isSeparated = true; ; ) {
      const token = cursor.upcoming;
      if (token.startsLine && token.indent < first.indent) return items;
      isSeparated ||= token.startsLine && token.indent === first.indent;
      if (token.text === ";") cursor.next();
      else if (!isSeparated || !canStartItem(token) || token.text === rules.until) return items;
      else {
        cursor.admit();
        items.push(item(cursor));
      }
      isSeparated = token.text === ";";
    }
  });
}

function parseBraces<T>(cursor: Cursor, item: (cursor: Cursor) => T): T[] {
  const opener = cursor.next();
  const items = cursor.separatedBy(";", () => (cursor.at(";") || cursor.at("}") ? [] : [item(cursor)]));
  cursor.close(opener, "}");
  return items.flat();
}

/** In a `do` block, `then` and `else` may line up with their `if`, or follow a semicolon. */
export function expectContinuation(cursor: Cursor, keyword: string, purpose: string): void {
  if (cursor.at(";") && cursor.peek(1).text === keyword) cursor.next();
  if (cursor.upcoming.text === keyword && cursor.upcoming.indent === cursor.margin) cursor.admit();
  cursor.expect(keyword, purpose);
}
