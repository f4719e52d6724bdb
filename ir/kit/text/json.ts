/** The JSON form of a program is its nodes as they are, with spans. A bigint is `{"$bigint": "123"}`. */
import type { Language } from "../language.ts";
import type { Program, Syntax } from "../node.ts";
import { describeViolation, type Path, verify } from "../verify.ts";
import { type Box, bracket, layOut, prefixed } from "./layout.ts";
import { checkNesting } from "./nesting.ts";
import { ReadError, refuseUndecoded } from "./read-error.ts";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},]/g;

export function printJson(value: unknown): string {
  return layOut(jsonBox(value));
}

/** Throws a ReadError unless the text is a valid program of the language. */
export function readJson<L extends Syntax>(language: Language<L>, text: string): Program<L> {
  return verifiedJson(language, parseJson(text), text, []);
}

/** `program` was parsed from `text`, where it stands at `root`. */
export function verifiedJson<L extends Syntax>(
  language: Language<L>,
  program: unknown,
  text: string,
  root: Path,
): Program<L> {
  const violation = verify(language, program);
  if (!violation) return program as never;
  const offset = offsetOf(text, [...root, ...violation.path]);
  throw new ReadError(`The program is not valid ${describeViolation(violation)}.`, text, offset);
}

export function parseJson(text: string): unknown {
  checkNesting(text);
  refuseUndecoded(text, 0, text);
  try {
    return JSON.parse(text, text.includes('"$bigint"') ? reviveBigint : undefined);
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    const reason = thrown.message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, "");
    throw new ReadError(`This is not valid JSON: ${reason}.`, text, firstBadOffset(text));
  }
}

/** Engines do not always say where JSON goes wrong, so this looks for the shortest prefix that cannot be completed. */
function firstBadOffset(text: string): number {
  const canGoOn = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (thrown) {
      const { message } = thrown as Error;
      return /end of (JSON|data)/.test(message) || Number(/at position (\d+)/.exec(message)?.[1]) >= length;
    }
  };
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    [good, bad] = canGoOn(middle) ? [middle, bad] : [good, middle];
  }
  return good;
}

function reviveBigint(_key: string, value: unknown): unknown {
  const digits = (value as { $bigint?: unknown } | null)?.$bigint;
  return typeof digits === "string" && /^-?\d+$/.test(digits) ? BigInt(digits) : value;
}

function jsonBox(value: unknown): Box {
  if (typeof value === "bigint") return jsonBox({ $bigint: String(value) });
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : (JSON.stringify(value) ?? "null");
  if (Array.isArray(value)) return value.length === 0 ? "[]" : bracket("[", value.map(jsonBox), "]", ",");
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  const items = entries.map(([key, field]) => prefixed(`${JSON.stringify(key)}: `, jsonBox(field)));
  return bracket("{", items, "}", ",");
}

/** Where the value at `path`, or the longest part of it that exists, stands in valid JSON text. */
function offsetOf(text: string, path: Path): number {
  const keys: (string | number | undefined)[] = [];
  let matched = 0;
  let offset = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const key = keys.at(-1);
    if (token === "{" || token === "[") keys.push(token === "[" ? 0 : undefined);
    else if (token === "}" || token === "]") keys.pop();
    else if (token === ",") keys[keys.length - 1] = typeof key === "number" ? key + 1 : undefined;
    else if (key === undefined) keys[keys.length - 1] = JSON.parse(token);
    if (keys.length < matched || (keys.length === matched && token === ",")) break;
    if (keys.length !== matched + 1 || keys[matched] === undefined || keys[matched] !== path[matched]) continue;
    matched++;
    offset = token.length > 1 ? index : index + 1 + text.slice(index + 1).search(/\S/);
  }
  return offset;
}
