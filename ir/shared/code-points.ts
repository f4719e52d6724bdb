/**
 * A string of Haskell's is a list of code points, and a literal's `value` is the JavaScript string that has them. That
 * fails in one case: JavaScript reads the surrogates of "\55357\56832" as one character. So wherever a high surrogate
 * comes before a low one, the value has a DIVIDER between them, and one more if the list itself has some there.
 *
 * Equal lists have equal values, and a value without surrogates is just its text. Dividers end with the match stage.
 */
import { required } from "../kit/required.ts";

/** One of the code points that Unicode sets aside for a program's own use. */
const DIVIDER = 0xfdd0;
const DIVIDER_BEFORE_LOW = /(?<=[\ud800-\udbff]\ufdd0*)\ufdd0(?=[\udc00-\udfff])/u;

const isHigh = (code: number): boolean => code >= 0xd800 && code <= 0xdbff;
const isLow = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

export function fromCodePoints(codes: readonly number[]): string {
  let value = "";
  let followsHigh = false;
  for (const code of codes) {
    value += followsHigh && isLow(code) ? String.fromCodePoint(DIVIDER, code) : String.fromCodePoint(code);
    if (code !== DIVIDER) followsHigh = isHigh(code);
  }
  return value;
}

/** The stretches between dividers. Each is what JavaScript takes it for. */
export function piecesOf(value: string): string[] {
  return value.split(DIVIDER_BEFORE_LOW);
}

export function codePointsOf(value: string): number[] {
  return piecesOf(value).flatMap((piece) => Array.from(piece, codeOf));
}

function codeOf(character: string): number {
  return required(character.codePointAt(0), "a character");
}
