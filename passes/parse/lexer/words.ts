/** Names, operators and reserved words. */
import type { Token } from "../../../ir/parse/support/syntax.ts";
import type { Scanner } from "./scanner.ts";

export type Lexeme = Pick<Token, "kind" | "text" | "value">;
export type IsOn = (extension: string) => boolean;

export const SYMBOL = String.raw`(?:[-!#$%&*+./<=>?@\\^|~:]|(?![\0-\x7f])[\p{S}\p{Pc}\p{Pd}\p{Po}])`;
const LARGE = String.raw`[\p{Lu}\p{Lt}][\p{L}\p{N}\p{M}_']*`;
const SMALL = String.raw`[\p{Ll}\p{Lo}_][\p{L}\p{N}\p{M}_']*`;
const WORD = new RegExp(`((?:${LARGE}\\.)*)(?:(${SMALL})|(${LARGE})|(${SYMBOL}+))`, "uy");
const LABEL = new RegExp(`#${SMALL}`, "uy");
const HASHES = /#+/y;

const RESERVED = new Set(
  `case class data default deriving do else foreign if import in infix infixl infixr instance let module newtype of
   then type where _ .. :: = \\ | <- -> @ =>`.split(/\s+/),
);

const UNICODE_SPELLINGS: ReadonlyMap<string, Lexeme> = new Map([
  ["∷", { kind: "reserved", text: "::" }],
  ["⇒", { kind: "reserved", text: "=>" }],
  ["→", { kind: "reserved", text: "->" }],
  ["←", { kind: "reserved", text: "<-" }],
  ["∀", { kind: "var", text: "forall" }],
  ["★", { kind: "varsym", text: "*" }],
]);

export function isUnicodeSpelling(text: string): boolean {
  return UNICODE_SPELLINGS.has(text);
}

export function scanWord(scanner: Scanner, isOn: IsOn): Lexeme | undefined {
  const label = scanner.next === "#" && isOn("OverloadedLabels") && scanner.take(LABEL);
  if (label) return { kind: "label", text: label[0] };
  const found = scanner.take(WORD);
  if (!found) return undefined;
  const [text, , small, , symbol] = found;
  if (symbol === undefined) {
    const hashes = scanner.next === "#" && isOn("MagicHash") ? scanner.take(HASHES)?.[0] : undefined;
    if (!hashes && RESERVED.has(text)) return { kind: "reserved", text };
    return { kind: small ? "var" : "con", text: text + (hashes ?? "") };
  }
  const respelt = UNICODE_SPELLINGS.get(text);
  if (respelt && isOn("UnicodeSyntax")) return respelt;
  return { kind: RESERVED.has(text) ? "reserved" : symbol.startsWith(":") ? "consym" : "varsym", text };
}
