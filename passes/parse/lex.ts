/** The longest word wins. Nothing here knows of layout: a token only notes its column, for the parser to judge. */
import { Configured } from "../../ir/parse/configured.ts";
import type { Token } from "../../ir/parse/support/syntax.ts";
import { Tokens } from "../../ir/parse/tokens.ts";
import { isOn, needsUnsupported } from "../../ir/shared/extensions.ts";
import { defineWholePass } from "../kit/pass.ts";
import { skipBlanks } from "./lexer/comments.ts";
import { atSignedNumber, scanNumber } from "./lexer/numbers.ts";
import { scanCharacter, scanString } from "./lexer/quotes.ts";
import { Scanner } from "./lexer/scanner.ts";
import { type IsOn, type Lexeme, SYMBOL, scanWord } from "./lexer/words.ts";

/** Any other pragma is a comment. */
const PRAGMA = /\{-#\s*((?:NO)?INLINE|(?:NO)?UNPACK|MINIMAL|COMPLETE|OVERLAP(?:PING|PABLE|S)|INCOHERENT)\b/iy;
const PUNCTUATION = /[()[\]{},;`]|#-\}/y;
const UNBOXED_BRACKET = new RegExp(`\\(#(?!${SYMBOL}|\\))|#\\)`, "uy");
const DIRECTIVE = /#\s*(?:include|define|if|ifdef|ifndef)\b/y;
const AFTER_OPERAND = /(?<=[\p{L}\p{N}_'")\]}#])(?<!-\}|\(#)/uy;
const BEFORE_OPERAND = /[\p{L}\p{N}_'"([]|\{(?!-)/uy;

/** A byte that could not be decoded arrives as a lone surrogate. It does no harm in a comment. */
const STRAY_BYTE = /[\udc80-\udcff]/u;
const NOT_UTF8 = "The text here is not UTF-8. Save the file as UTF-8.";

export const lex = defineWholePass({
  name: "lex",
  from: Configured,
  to: Tokens,
  summary: "Splits the text into tokens, and works out the value of each literal.",
  rule: "f x=x+0x10 -- note   ⇒   ‹var f› ‹var x› = ‹var x› ‹varsym +› ‹literal 0x10›",
  run: (source, context) => {
    const scanner = new Scanner(source.text, context);
    const has: IsOn = (extension) => isOn(source, extension);
    const tokens: Token[] = [];
    for (let lastLine = 0; tokens.at(-1)?.kind !== "end"; lastLine = scanner.position().line) {
      skipBlanks(scanner, PRAGMA);
      const start = scanner.position();
      const touchesLeft = scanner.look(AFTER_OPERAND) !== null;
      const { kind, text, value } = scanLexeme(scanner, has, touchesLeft);
      const isSymbol = kind === "varsym" || text === "@";
      const touchesRight = isSymbol && scanner.look(BEFORE_OPERAND) !== null;
      const spacing = touchesRight
        ? touchesLeft
          ? "tight"
          : "prefix"
        : isSymbol && touchesLeft
          ? "suffix"
          : undefined;
      const [startsLine, span] = [start.line > lastLine, scanner.since(start)];
      tokens.push({
        tag: "Token",
        kind,
        text,
        indent: start.column,
        startsLine,
        spacing,
        value: value && { ...value, span },
        span,
      });
    }
    return { tag: "Tokens", file: source.file, extensions: source.extensions, options: source.options, tokens };
  },
});

function scanLexeme(scanner: Scanner, has: IsOn, touchesLeft: boolean): Lexeme {
  const { next } = scanner;
  const start = scanner.position();
  if (next === "") return { kind: "end", text: "" };

  const isNumber = (next >= "0" && next <= "9") || (next === "-" && !touchesLeft && atSignedNumber(scanner, has));
  const scanLiteral = isNumber ? scanNumber : next === '"' ? scanString : next === "'" ? scanCharacter : undefined;
  const value = scanLiteral?.(scanner, has);
  if (value && STRAY_BYTE.test(scanner.textSince(start))) scanner.fail(start, NOT_UTF8);
  if (value) return { kind: "literal", text: scanner.textSince(start), value };

  const pragma = next === "{" && scanner.take(PRAGMA)?.[1];
  if (pragma) return { kind: "pragma", text: `{-# ${pragma.toUpperCase()}` };
  if (next === "#" && start.column === 1 && scanner.take(DIRECTIVE)) {
    scanner.fail(start, needsUnsupported("A preprocessor directive", "CPP"), "unsupported");
  }
  const punctuation = (has("UnboxedTuples") && scanner.take(UNBOXED_BRACKET)) || scanner.take(PUNCTUATION);
  if (punctuation) return { kind: "reserved", text: punctuation[0] };
  return scanWord(scanner, has) ?? scanner.fail(start, whyNotAWord(scanner.take(/./suy)?.[0] ?? next));
}

function whyNotAWord(character: string): string {
  if (STRAY_BYTE.test(character)) return NOT_UTF8;
  const straight = "“”„".includes(character) ? '"' : "‘’".includes(character) ? "'" : undefined;
  if (straight)
    return `${character} is a curly quote, as word processors write. Haskell needs the straight one: ${straight}`;
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return `The character U+${code} can only be used in a comment or between quotes.`;
}
