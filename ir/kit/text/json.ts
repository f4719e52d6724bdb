/**
 * Plain data as JSON. What JSON lacks is an object with a single key: `{"$bigint": "123"}`, `{"$number": "NaN"}`,
 * `{"$undefined": true}`, `{"$set": [item]}` and `{"$map": [[key, value]]}`. An object that would look like one of
 * those is `{"$record": [[key, value]]}`. What is not data is `{"$opaque": "a function"}`, which no reader takes.
 */
import { isRecord } from "../kit-error.ts";
import { type Box, bracket, layOut, prefixed } from "./layout.ts";
import { checkNesting } from "./nesting.ts";
import { ReadError, refuseUndecoded } from "./read-error.ts";

const isPairs = (value: unknown): value is [never, unknown][] =>
  Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2);

/** Each gives its value in a list of one, or nothing if the contents make no sense. */
const ESCAPES = new Map<string, (contents: unknown) => [unknown] | false>([
  ["$bigint", (digits) => typeof digits === "string" && /^-?\d+$/.test(digits) && [BigInt(digits)]],
  ["$number", (name) => typeof name === "string" && /^(NaN|-?Infinity)$/.test(name) && [Number(name)]],
  ["$undefined", (flag) => flag === true && [undefined]],
  ["$set", (items) => Array.isArray(items) && [new Set(items)]],
  ["$map", (pairs) => isPairs(pairs) && [new Map(pairs)]],
  ["$opaque", () => false],
  ["$record", (pairs) => isPairs(pairs) && [Object.fromEntries(pairs)]],
]);

/** An instance of a class is written as its fields. */
export function printJson(value: unknown): string {
  return layOut(jsonBox(value, false));
}

/** For text that is meant to be read back, which would lose an instance's class. */
export function printExactJson(value: unknown): string {
  return layOut(jsonBox(value, true));
}

export function jsonLine(value: unknown): string {
  return layOut(jsonBox(value, true), Number.POSITIVE_INFINITY);
}

function jsonBox(value: unknown, isExact: boolean): Box {
  const escaped = (key: string, contents: unknown): Box =>
    bracket("{", [prefixed(`"${key}": `, jsonBox(contents, isExact))], "}");
  if (typeof value === "bigint") return escaped("$bigint", String(value));
  if (typeof value === "number" && !Number.isFinite(value)) return escaped("$number", String(value));
  if (typeof value === "function" || typeof value === "symbol") {
    return isExact ? escaped("$opaque", `a ${typeof value}`) : "null";
  }
  if (value === undefined) return escaped("$undefined", true);
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : JSON.stringify(value);
  if (Array.isArray(value)) {
    const items = Array.from(value, (item) => jsonBox(item, isExact));
    return items.length === 0 ? "[]" : bracket("[", items, "]", ",");
  }
  if (value instanceof Set) return escaped("$set", [...value]);
  if (value instanceof Map) return escaped("$map", [...value]);
  const { name = "Object" } = Object.getPrototypeOf(value)?.constructor ?? {};
  if (isExact && name !== "Object" && !("tag" in value)) return escaped("$opaque", `an instance of ${name}`);
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  if (entries.length === 1 && ESCAPES.has(entries[0]?.[0] as string)) return escaped("$record", entries);
  const items = entries.map(([key, field]) => prefixed(`${JSON.stringify(key)}: `, jsonBox(field, isExact)));
  return bracket("{", items, "}", ",");
}

export function parseJson(text: string): unknown {
  checkNesting(text);
  refuseUndecoded(text, 0, text);
  try {
    return text.includes('"$') ? revived(JSON.parse(text), text) : JSON.parse(text);
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    const reason = thrown.message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, "");
    throw new ReadError(`This is not valid JSON: ${reason}.`, text, firstBadOffset(text));
  }
}

/** Not a reviver for JSON.parse, which would leave a hole in a list for `undefined`. */
function revived(value: unknown, text: string): unknown {
  if (Array.isArray(value)) return value.map((item) => revived(item, text));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, field]): [string, unknown] => [key, revived(field, text)]);
  const [key = "", contents] = entries.length === 1 ? (entries[0] ?? []) : [];
  if (key === "$opaque") {
    throw new ReadError(`This stands for ${contents}, which cannot be read back.`, text, text.indexOf('"$opaque"'));
  }
  const special = ESCAPES.get(key)?.(contents);
  return special ? special[0] : Object.fromEntries(entries);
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
