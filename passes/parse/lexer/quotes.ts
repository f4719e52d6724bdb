/** Character and string literals, and their escapes. */

import type { Constant } from "../../../ir/parse/support/syntax.ts";
import { codePointsOf, fromCodePoints } from "../../../ir/shared/code-points.ts";
import type { Scanner } from "./scanner.ts";
import type { IsOn } from "./words.ts";

const CONTROL_NAMES =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";

/** SOH comes before SO, so the longer name wins. */
const NAMED: ReadonlyMap<string, number> = new Map([
  ...CONTROL_NAMES.split(" ").map((name, code) => [name, code] as const),
  ...[..."abtnvfr"].map((letter, i) => [letter, 7 + i] as const),
  ["DEL", 127],
]);

const ESCAPE = new RegExp(
  String.raw`\\(?:(${[...NAMED.keys()].join("|")})|(["'\\])|\^([@-_])|(\d+)|([xX][\da-fA-F]+|[oO][0-7]+))`,
  "y",
);
const NOTHING = /\\&|\\\s+\\/y;
const PLAIN_TEXT = /[^"\\\n\r\t]+/y;
const PLAIN_CHARACTER = /[^'\\\n\r\t]/uy;

function scanEscape(scanner: Scanner): number {
  const start = scanner.position();
  const [found, name = "", itself, control, decimal, based] = scanner.take(ESCAPE) ?? [];
  if (!found) {
    scanner.take(/\\.?/uy);
    scanner.fail(
      start,
      `\`${scanner.textSince(start).trim()}\` is not an escape. A backslash itself is written \`\\\\\`.`,
    );
  }
  const code =
    NAMED.get(name) ?? itself?.charCodeAt(0) ?? (control ? control.charCodeAt(0) - 64 : Number(decimal ?? `0${based}`));
  return code <= 0x10ffff ? code : scanner.fail(start, "This escape is beyond the last character, which is \\1114111.");
}

export function scanString(scanner: Scanner, isOn: IsOn): Constant {
  const start = scanner.position();
  scanner.skip(1);
  const codes: number[] = [];
  while (!scanner.take(/"/y)) {
    const plain = scanner.take(PLAIN_TEXT);
    if (plain) for (const code of codePointsOf(plain[0])) codes.push(code);
    else if (scanner.next === "\t") scanner.fail(start, "A string cannot hold a tab as it is. Write `\\t`.");
    else if (scanner.next !== "\\")
      scanner.fail(start, 'This string reaches the end of its line without a closing `"`.');
    else if (!scanner.take(NOTHING)) codes.push(scanEscape(scanner));
  }
  if (isOn("MagicHash") && scanner.take(/#(?!\))/y))
    scanner.fail(start, "Lamina does not support unboxed strings.", "unsupported");
  return { tag: "Text", value: fromCodePoints(codes) };
}

export function scanCharacter(scanner: Scanner, isOn: IsOn): Constant {
  const start = scanner.position();
  scanner.skip(1);
  const isPromotion = isOn("DataKinds") && scanner.look(/[A-Z[(:](?!')/y);
  if (isPromotion) scanner.fail(start, "Lamina supports DataKinds for string literals only.", "unsupported");
  const code = scanner.next === "\\" ? scanEscape(scanner) : scanner.take(PLAIN_CHARACTER)?.[0].codePointAt(0);
  if (code === undefined || !scanner.take(/'/y)) {
    scanner.fail(start, "Single quotes hold exactly one character, as in 'a'. A string takes double quotes: \"text\".");
  }
  const isUnboxed = isOn("MagicHash") && scanner.take(/#/y);
  return isUnboxed ? { tag: "Unboxed", kind: "char", value: `${code}` } : { tag: "Character", code };
}
