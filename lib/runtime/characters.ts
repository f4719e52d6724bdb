/** Unicode's tables, as JavaScript's regular expressions and case conversions know them. */

/** In the order of Haskell's GeneralCategory. */
const CATEGORIES = "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn";

let categoryTests: RegExp[] | undefined;
const knownCategories: number[] = [];

export function generalCategory(code: number): number {
  categoryTests ??= CATEGORIES.split(" ").map((name) => new RegExp(`\\p{${name}}`, "u"));
  knownCategories[code] ??= categoryTests.findIndex((category) => category.test(String.fromCodePoint(code)));
  return knownCategories[code];
}

/** A conversion to several characters, such as ß to SS, does not count. */
function soleCode(text: string, otherwise: number): number {
  const code = text.codePointAt(0) ?? otherwise;
  return text === String.fromCodePoint(code) ? code : otherwise;
}

export function toUpper(code: number): number {
  if (code < 0x80) return code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
  // Greek letters with an iota below have a one-character capital as well as the long one.
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  if (code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3) return code + 9;
  return soleCode(String.fromCodePoint(code).toUpperCase(), code);
}

const DOTTED_CAPITAL_I = 0x130;

export function toLower(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return code === DOTTED_CAPITAL_I ? 0x69 : soleCode(String.fromCodePoint(code).toLowerCase(), code);
}

/** Each of these (ǅ, ǈ, ǋ, ǲ) sits between its upper and its lower case. */
const TITLE_DIGRAPHS = [0x1c5, 0x1c8, 0x1cb, 0x1f2];

export function toTitle(code: number): number {
  const isGeorgian = code >= 0x10d0 && code <= 0x10ff;
  return isGeorgian ? code : (TITLE_DIGRAPHS.find((title) => Math.abs(title - code) <= 1) ?? toUpper(code));
}
