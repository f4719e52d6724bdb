import { ReadError } from "./read-error.ts";

/** Far deeper than any real program. */
const DEEPEST = 150_000;

const STRING_COMMENT_OR_BRACKET = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|;.*|[()[\]{}]/g;

/** Refuses JSON or S-expressions that nest absurdly, before anything recurses into them. */
export function checkNesting(text: string): void {
  if (text.length <= DEEPEST) return;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_COMMENT_OR_BRACKET)) {
    depth += "([{".includes(token) ? 1 : ")]}".includes(token) ? -1 : 0;
    if (depth > DEEPEST) throw new ReadError(`The brackets here are nested more than ${DEEPEST} deep.`, text, index);
  }
}
