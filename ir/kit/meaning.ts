/** Telling whether two meanings are the same, and putting one into words. */
import type { Meaning } from "./interpreter.ts";
import { describe } from "./kit-error.ts";
import { printJson } from "./text/json.ts";

/** A value that is not plain data, so that nothing can be said about its being equal to another. */
export class Opaque extends Error {}

/** The same text for equal data, whatever the order of an object's keys, a Map's entries or a Set's members. */
export function canonicalText(root: unknown): string {
  const open = new Set<unknown>();
  const unordered = (kind: string, items: string[]): string => `${kind}{${items.sort().join(",")}}`;
  const ofObject = (value: object): string => {
    if (Array.isArray(value)) return `[${Array.from(value, text).join(",")}]`;
    if (value instanceof Set) return unordered("Set", Array.from(value, text));
    if (value instanceof Map) return unordered("Map", Array.from(value, text));
    const entries = Object.entries(value);
    const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value)) || ArrayBuffer.isView(value);
    if (!isPlain && entries.length === 0) throw new Opaque(`an instance of ${value.constructor?.name}`);
    const fields = entries.filter(([, field]) => field !== undefined).map(text);
    return unordered(value instanceof Error ? JSON.stringify(String(value)) : "", fields);
  };
  const text = (value: unknown): string => {
    if (typeof value === "function" || typeof value === "symbol") throw new Opaque(describe(value));
    if (typeof value !== "object" || value === null) return printJson(value);
    if (open.has(value)) throw new Opaque("a cycle");
    open.add(value);
    const result = ofObject(value);
    open.delete(value);
    return result;
  };
  return text(root);
}

export function showMeaning(meaning: Meaning): string {
  switch (meaning.kind) {
    case "result":
      return printJson(meaning.value);
    case "endless":
      return `no end (it was stopped ${meaning.message})`;
    default:
      return `the error "${meaning.message}"`;
  }
}
