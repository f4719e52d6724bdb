/** The pragmas that come before the first word of a file. */
import type { Span } from "../../../ir/kit/node.ts";
import { skipBlanks, skipBlockComment } from "./comments.ts";
import type { Scanner } from "./scanner.ts";

const HEADER_PRAGMA = /\{-#\s*(LANGUAGE|OPTIONS_GHC|OPTIONS)\s/iy;

export interface HeaderPragma {
  readonly isLanguage: boolean;
  readonly words: readonly string[];
  readonly span: Span;
}

export function* headerPragmas(scanner: Scanner): Generator<HeaderPragma> {
  for (;;) {
    skipBlanks(scanner, HEADER_PRAGMA);
    const opening = scanner.look(HEADER_PRAGMA);
    if (!opening) return;
    const start = scanner.position();
    skipBlockComment(scanner);
    const inside = scanner
      .textSince(start)
      .slice(opening[0].length)
      .replace(/#?-\}$/, "");
    const isLanguage = opening[1]?.toUpperCase() === "LANGUAGE";
    const words = isLanguage ? inside.replace(/--.*|\{-.*?-\}/g, "").match(/[^\s,]+/g) : inside.match(/\S+/g);
    yield { isLanguage, words: words ?? [], span: scanner.since(start) };
  }
}
