/** The parser and the notation share this table, so that what is printed reads back the same. */

const LEVELS = [["||"], ["&&"], ["==", "!=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];

/** A higher one binds tighter. Anything but a binary operator has 0. */
export function precedenceOf(symbol: string): number {
  return LEVELS.findIndex((level) => level.includes(symbol)) + 1;
}

export const COMPARING = precedenceOf("<");
export const UNARY = LEVELS.length + 1;
