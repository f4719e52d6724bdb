/** Pairing brackets ahead of parsing lets a look ahead step over a bracketed part at once. */
import type { Token } from "../../../ir/parse/support/syntax.ts";
import type { Context } from "../../kit/context.ts";

const DEEPEST = 10_000;
const OPENERS = new Set(["(", "[", "{", "(#"]);
const CLOSERS = new Set([")", "]", "}", "#)"]);

export function isCloser({ text }: Token): boolean {
  return CLOSERS.has(text);
}

/** From the position of each opening bracket to that of its partner. */
export function pairBrackets(tokens: readonly Token[], context: Context): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach((token, position) => {
    if (OPENERS.has(token.text) && open.push(position) > DEEPEST) {
      context.abort(token, "too-deep", `Brackets are nested more than ${DEEPEST} deep here. Name some of the parts.`);
    }
    const opener = isCloser(token) ? open.pop() : undefined;
    if (opener !== undefined) partners.set(opener, position);
  });
  return partners;
}
