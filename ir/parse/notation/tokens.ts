/** Tokens read as the lines that they came from, each token in its own brackets. */

import type { Notation } from "../../kit/notation.ts";
import { hardline } from "../../shared/notation/common.ts";
import type { Tokens } from "../tokens.ts";

export const tokenNotation: Notation<Tokens> = {
  Tokens: ({ tokens }, print) =>
    tokens.map((token, i) => [
      token.startsLine ? [i === 0 ? "" : hardline, " ".repeat(token.indent - 1)] : " ",
      print(token),
    ]),
  Token: ({ kind, text }) =>
    kind === "reserved" ? text : `‹${[kind, text.replace(/\s*\n\s*/g, " ")].join(" ").trim()}›`,
};
