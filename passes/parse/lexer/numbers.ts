/** Numeric literals. A fraction stays a significand and an exponent, so that `1e900000000000` costs nothing. */

import type { Constant } from "../../../ir/parse/support/syntax.ts";
import { needsExtension } from "../../../ir/shared/extensions.ts";
import type { Scanner } from "./scanner.ts";
import type { IsOn } from "./words.ts";

const digits = (digit: string): string => `${digit}(?:_*${digit})*`;
const [DECIMAL, HEX] = [digits("\\d"), digits("[\\da-f]")];
const DECIMAL_NUMBER = new RegExp(`(${DECIMAL})(?:\\.(${DECIMAL}))?(?:_*e([-+]?${DECIMAL}))?`, "iy");
const HEX_FRACTION = new RegExp(`0x_*(${HEX})(?:\\.(${HEX}))?(?:_*p([-+]?${DECIMAL}))?`, "iy");
const HEX_OR_OCTAL = new RegExp(`0x_*${HEX}|0o_*${digits("[0-7]")}`, "iy");
const BINARY = new RegExp(`0b_*${digits("[01]")}`, "iy");
const HASHES = /##?/y;
const NEGATIVE = /-\d/y;
const NEGATIVE_UNBOXED = /-\d[\w.]*(?:[eEpP][-+]\d+)?#/y;

type Boxed = Extract<Constant, { tag: "Whole" | "Fraction" }>;

/** Whether the minus sign here belongs to a literal, given that no operand ends just before it. */
export function atSignedNumber(scanner: Scanner, isOn: IsOn): boolean {
  if (isOn("NegativeLiterals")) return scanner.look(NEGATIVE) !== null;
  return isOn("MagicHash") && scanner.look(NEGATIVE_UNBOXED) !== null;
}

export function scanNumber(scanner: Scanner, isOn: IsOn): Constant {
  const start = scanner.position();
  const sign = scanner.take(/-/y) ? -1n : 1n;
  const number = scanMagnitude(scanner, isOn, sign);
  if (scanner.textSince(start).includes("_") && !isOn("NumericUnderscores")) {
    scanner.fail(start, needsExtension("An underscore in a number", "NumericUnderscores"), "missing-extension");
  }
  const hashes = isOn("MagicHash") ? scanner.take(HASHES)?.[0] : undefined;
  if (!hashes) return number;
  if (number.tag === "Whole") return { tag: "Unboxed", kind: hashes === "#" ? "int" : "word", value: number.value };
  const { significand, radix, exponent } = number;
  const size = radix === 10 ? Number(`${significand}e${exponent}`) : Number(significand) * 2 ** Number(exponent);
  return {
    tag: "Unboxed",
    kind: hashes === "#" ? "float" : "double",
    value: `${sign < 0 ? "-" : ""}${Math.abs(size)}`,
  };
}

function scanMagnitude(scanner: Scanner, isOn: IsOn, sign: bigint): Boxed {
  const read = (text: string): bigint => BigInt(text.replaceAll("_", ""));
  const isHexFraction = isOn("HexFloatLiterals") && scanner.look(HEX_FRACTION)?.[0].match(/[.p]/i);
  const based = !isHexFraction && (scanner.take(HEX_OR_OCTAL) ?? (isOn("BinaryLiterals") && scanner.take(BINARY)));
  if (based) return { tag: "Whole", value: `${sign * read(based[0])}` };

  const [, whole = "", fraction = "", exponent] = scanner.take(isHexFraction ? HEX_FRACTION : DECIMAL_NUMBER) ?? [];
  const significand = `${sign * read(`${isHexFraction ? "0x" : ""}${whole}${fraction}`)}`;
  if (fraction === "" && exponent === undefined) return { tag: "Whole", value: significand };
  const places = fraction.replaceAll("_", "").length * (isHexFraction ? 4 : 1);
  return {
    tag: "Fraction",
    significand,
    radix: isHexFraction ? 2 : 10,
    exponent: `${read(exponent ?? "0") - BigInt(places)}`,
  };
}
