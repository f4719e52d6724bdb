/** Converting values at the border. What comes in may be anything, and must leave in its one Haskell form. */
import { integerToInt, integerToWord, wrapSigned, wrapUnsigned } from "./int.ts";
import { canonical, isSafe } from "./integer.ts";
import { SystemFailure } from "./system-failure.ts";
import { unpackString } from "./text.ts";
import type { Bool, List, Unit, Whole } from "./values.ts";

const LAST_CODE_POINT = 0x10ffff;

export const toForeignInteger = (n: Whole): bigint => BigInt(n);
export const toForeignCharacter = (code: number): string => String.fromCodePoint(code);
export const toForeignBool = (truth: Bool): boolean => truth === 1;
export const toForeignUnit = (_: Unit): undefined => undefined;

function refuse(expected: string, value: unknown): never {
  const isOpaque = (typeof value === "object" && value !== null) || typeof value === "function";
  const shown =
    typeof value === "string" ? JSON.stringify(value) : isOpaque ? `a JavaScript ${typeof value}` : String(value);
  throw new SystemFailure("InvalidArgument", "conversion", "<foreign>", `expected ${expected}, but got ${shown}`);
}

export function fromForeignDouble(value: unknown): number {
  const isNumeric = typeof value === "number" || typeof value === "bigint" || typeof value === "boolean";
  return isNumeric ? Number(value) : refuse("a number", value);
}

export const fromForeignFloat = (value: unknown): number => Math.fround(fromForeignDouble(value));

/** A fraction is cut off, as in C. */
export function fromForeignInteger(value: unknown): Whole {
  if (typeof value === "bigint") return canonical(value);
  const whole = Math.trunc(fromForeignDouble(value));
  if (isSafe(whole)) return whole + 0;
  return Number.isFinite(whole) ? BigInt(whole) : refuse("a finite number", value);
}

export function fromForeignInt(bits: number, value: unknown): Whole {
  const whole = fromForeignInteger(value);
  return bits === 64 ? integerToInt(whole) : wrapSigned(bits, whole);
}

export function fromForeignWord(bits: number, value: unknown): Whole {
  const whole = fromForeignInteger(value);
  return bits === 64 ? integerToWord(whole) : wrapUnsigned(bits, whole);
}

/** From a code point, or a string of one character. */
export function fromForeignCharacter(value: unknown): number {
  const code = typeof value === "string" && [...value].length === 1 ? value.codePointAt(0) : value;
  const isValid = typeof code === "number" && Number.isInteger(code) && code >= 0 && code <= LAST_CODE_POINT;
  return isValid ? code + 0 : refuse("one character", value);
}

export function fromForeignString(value: unknown): List<number> {
  return typeof value === "string" ? unpackString(value) : refuse("a string", value);
}

export const fromForeignBool = (value: unknown): Bool => (value ? 1 : 0);
export const fromForeignUnit = (_: unknown): Unit => 0;
export const fromForeignPointer = (value: unknown): unknown => value ?? 0;
