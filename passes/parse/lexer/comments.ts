/** White space and comments. */
import type { Scanner } from "./scanner.ts";
import { SYMBOL } from "./words.ts";

/** Dashes start a comment unless they are part of a longer operator, such as `-->`. */
const BLANK = new RegExp(`\\s+|--+(?!${SYMBOL})[^\\n]*`, "uy");
/** What a preprocessor leaves behind to say where a line came from. */
const LINE_MARK = /(?<=^|\n)#(?: *\d+ +"|line |pragma )[^\n]*/y;
const OPENING = /\{-/y;
const UP_TO_BRACKET = /.*?(\{-|-\})/sy;

/** A pragma counts as a comment unless `wanted` matches it. */
export function skipBlanks(scanner: Scanner, wanted: RegExp): void {
  for (;;) {
    if (scanner.take(BLANK) || (scanner.next === "#" && scanner.take(LINE_MARK))) continue;
    if (scanner.next !== "{" || !scanner.look(OPENING) || scanner.look(wanted)) return;
    skipBlockComment(scanner);
  }
}

export function skipBlockComment(scanner: Scanner): void {
  const start = scanner.position();
  scanner.take(OPENING);
  for (let depth = 1; depth > 0; ) {
    const bracket = scanner.take(UP_TO_BRACKET)?.[1];
    if (!bracket) scanner.fail(start, "This comment is never closed. Comments nest, so every `{-` needs its own `-}`.");
    depth += bracket === "{-" ? 1 : -1;
  }
}
