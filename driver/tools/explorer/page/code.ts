/** A line of code with syntax colours. */
import type { Lexicon, Line } from "../recording.ts";
import { element, fromLine } from "./dom.ts";

let keywords = new Set<string>();
let tokens: { readonly kind: string; readonly pattern: RegExp }[] = [];

/** A page shows one compiler, so this holds for all code from then on. */
export function useLexicon(lexicon: Lexicon): void {
  keywords = new Set(lexicon.keywords);
  tokens = lexicon.tokens.map(({ kind, source, flags }) => ({ kind, pattern: new RegExp(source, `${flags}y`) }));
}

/** The kind of token that each character is in. */
function kindsIn(text: string): string[] {
  const kinds: string[] = [];
  const tokenHere = (): { kind: string; word: string } => {
    for (const { kind, pattern } of tokens) {
      pattern.lastIndex = kinds.length;
      const word = pattern.exec(text)?.[0];
      if (word) return { kind, word };
    }
    return { kind: "", word: text.charAt(kinds.length) };
  };
  while (kinds.length < text.length) {
    const { kind, word } = tokenHere();
    for (let i = 0; i < word.length; i++) kinds.push(keywords.has(word) ? "keyword" : kind);
  }
  return kinds;
}

export function textOf(line: Line): string {
  return line.map(([text]) => text).join("");
}

/** `isChanged` is indexed by character. */
export function codeLine(line: Line, isChanged: readonly boolean[] = []): HTMLElement {
  const kinds = kindsIn(textOf(line));
  let offset = 0;
  const segments = line.map(([text, sourceLine]) => {
    const runs: { style: string; text: string }[] = [];
    for (const unit of text.split("")) {
      const style = `${kinds[offset]}${isChanged[offset] ? " edit" : ""}`;
      const last = runs.at(-1);
      if (last?.style === style) last.text += unit;
      else runs.push({ style, text: unit });
      offset++;
    }
    return fromLine(
      sourceLine,
      element(
        "span",
        "",
        runs.map((run) => element("span", run.style, run.text)),
      ),
    );
  });
  return element("code", "", segments);
}
