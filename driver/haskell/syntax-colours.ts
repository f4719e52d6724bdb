/** One set of colours serves Haskell, the languages in between and JavaScript. */
import type { SyntaxColours } from "../tools/explorer/figure.ts";

const KEYWORDS = `case class const continue data deriving do else fail function if import in infix infixl infixr instance
  join jump let letrec match module newtype of return switch then try type where while`;

export const syntax: SyntaxColours = {
  keywords: KEYWORDS.split(/\s+/),
  comment: /(?<!\S)--(?: .*|$)|\{-.*?-\}/,
  string: /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\[^']+|\\')'/,
  type: /[A-Z][\w'#]*/,
  number: /\d[\w.#]*/,
  name: /[a-z_$][\w'$#]*/,
};
