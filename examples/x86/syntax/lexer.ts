/** At each point, the first rule that matches makes a token. */
import type { Node, Program } from "lamina-nanopass";
import type { Tokens } from "../languages/parse.ts";
import { SyntaxFault } from "./fault.ts";

export type Token = Node<Tokens, "Token">;

export const KEYWORDS = "fn let if else while for in break continue return print read true false int bool".split(" ");

const RULES = [
  ["space", /[ \t\r\n\uFEFF]+|\/\/[^\n]*/y],
  // It takes in any letters that follow, so that `12abc` is one bad number and not two good tokens.
  ["number", /\d\w*/y],
  ["name", /[A-Za-z_]\w*/y],
  ["symbol", /&&|\|\||\.\.|[=!<>]=?|[-+*/%(){},;:?]/y],
] as const;

function matchAt(text: string, offset: number): { kind: (typeof RULES)[number][0]; lexeme: string } | undefined {
  for (const [kind, pattern] of RULES) {
    pattern.lastIndex = offset;
    const lexeme = pattern.exec(text)?.[0];
    if (lexeme) return { kind, lexeme };
  }
  return undefined;
}

function strayCharacter(text: string, offset: number): string {
  const code = text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(code);
  if (character === "&" || character === "|")
    return `There is no operator ${character}. Did you mean ${character.repeat(2)}?`;
  const shown = /[\p{C}\p{Z}]/u.test(character) ? `U+${code.toString(16).toUpperCase().padStart(4, "0")}` : character;
  return `The character ${shown} cannot stand in a program.`;
}

export function tokenise(text: string): Program<Tokens> {
  const tokens: Token[] = [];
  let [offset, line, lineStart] = [0, 1, 0];
  const spanOf = (length: number) => {
    const column = offset - lineStart + 1;
    return { line, column, endLine: line, endColumn: column + length };
  };
  while (offset < text.length) {
    const match = matchAt(text, offset);
    if (!match) throw new SyntaxFault(spanOf(1), strayCharacter(text, offset));
    const { kind, lexeme } = match;
    const span = spanOf(lexeme.length);
    if (kind === "number" && /\D/.test(lexeme))
      throw new SyntaxFault(span, `${lexeme} is neither a number nor a name.`);
    if (kind !== "space")
      tokens.push({ tag: "Token", kind: KEYWORDS.includes(lexeme) ? "keyword" : kind, text: lexeme, span });
    for (const { index } of lexeme.matchAll(/\n/g)) [line, lineStart] = [line + 1, offset + index + 1];
    offset += lexeme.length;
  }
  return { tag: "Tokens", tokens: [...tokens, { tag: "Token", kind: "end", text: "", span: spanOf(0) }] };
}
