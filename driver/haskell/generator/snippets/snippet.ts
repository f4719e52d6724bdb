/**
 * Snippets: declarations that are one slip away from an error. Each is a paragraph of a table:
 *
 *     check-arities LambdaCase      the pass that reports the slip (and any other topics, after commas), and extensions
 *     alpha 0 = 1                   declarations, in which «wrong¦right» marks the slip
 *     alpha n «m¦» = n
 *     > alpha 3                     an expression that can be shown
 *
 * A backquote is written ´.
 * A faulty program has the wrong reading of one. Other programs have right readings, which a check must accept.
 */
import {
  app,
  type Code,
  evident,
  extension,
  givenName,
  header,
  hs,
  imports,
  items,
  type Phrase,
  want,
} from "../code.ts";
import type { Draft } from "../draft.ts";
import { wordsOf } from "../form.ts";

export interface Snippet {
  readonly pass: string;
  readonly topics: readonly string[];
  readonly text: string;
}

export function snippets(table: string): Snippet[] {
  return table
    .trim()
    .split(/\n\n+/)
    .map((text) => {
      const topics = wordsOf(text)[0]?.split(",") ?? [];
      return { pass: topics[0] ?? "", topics, text };
    });
}

/** It switches an extension off or writes the module's header, and so cannot share a program with arbitrary code. */
export function standsAlone({ text }: Snippet): boolean {
  return /«No¦|^module /m.test(text);
}

/** Declares a reading of the snippet under new names, and gives a string that depends on it. */
export function readSnippet(draft: Draft, { text }: Snippet, reading: "wrong" | "right"): Phrase {
  const number = draft.nextNumber();
  const [heading = "", ...lines] = text
    .replace(/«(.*?)¦(.*?)»/gs, reading === "wrong" ? "$1" : "$2")
    .replace(/\b(alpha|beta|gamma|delta)\b/gi, `$1${number}`)
    .replaceAll("´", "`")
    .split("\n");
  const shown = lines.pop()?.replace(/^> /, "") ?? "";
  const name = givenName("snippet");
  draft.declare(name, hs`${items(...lines.map(placed))}${extension(...wordsOf(heading).slice(1))}`);
  return evident(app`show (${shown})${want(name)}`);
}

function placed(line: string): Code {
  if (line.startsWith("import ")) return imports(line.slice("import ".length));
  return line.startsWith("module ") ? header("module", line) : line;
}
