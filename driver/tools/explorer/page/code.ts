/** A line of code with syntax colours. One lexer serves Haskell, the languages in between and JavaScript. */
import type { Line } from "../recording.ts";
import { element, fromLine } from "./dom.ts";

const KEYWORDS =
  "case class const continue data deriving do else fail function if import in infix[lr]? instance join jump let letrec match module newtype of return switch then try type where while";
const TOKENS = {
  comment: /(?<!\S)--(?: .*|$)|\{-.*?-\}/,
  string: /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\[^']+|\\')'/,
  keyword: new RegExp(`(?:${KEYWORDS.replaceAll(" ", "|")})(?![\\w'$#])`),
  upper: /[A-Z][\w'#]*/,
  number: /\d[\w.#]*/,
  name: /[a-z_$][\w'$#]*/,
};
const KINDS = Object.keys(TOKENS);
const TOKEN = new RegExp(
  Object.values(TOKENS)
    .map(({ source }) => `(${source})`)
    .join("|"),
  "g",
);

export function textOf(line: Line): string {
  return line.map(([text]) => text).join("");
}

/** `isChanged` is indexed by character. */
export function codeLine(line: Line, isChanged: readonly boolean[] = []): HTMLElement {
  const kinds = new Array<string>(textOf(line).length).fill("");
  for (const found of textOf(line).matchAll(TOKEN)) {
    kinds.fill(KINDS.find((_, i) => found[i + 1] !== undefined) ?? "", found.index, found.index + found[0].length);
  }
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
