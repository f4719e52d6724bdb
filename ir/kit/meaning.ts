/** Telling whether two meanings are the same, and putting one into words. */
import type { Contrast, Meaning } from "./interpreter.ts";
import { describe } from "./kit-error.ts";
import { isStackOverflow } from "./stack-overflow.ts";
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
      return printJson(meaning.results ? meaning.results.printed(meaning.value) : meaning.value);
    case "stuck":
      return `no meaning (${meaning.message})`;
    case "unchecked":
      return `unchecked (${meaning.message})`;
    case "endless":
      return `no end (it was stopped ${meaning.message})`;
    default:
      return `the error "${meaning.message}"`;
  }
}

export const NOT_DATA = "a value that is not plain data";

/** `key` is equal for equal meanings. `doubt` says why this one proves nothing, if it does not. */
export function weigh(meaning: Meaning, language: string): { key: string; doubt: string | undefined } {
  switch (meaning.kind) {
    case "endless":
      return { key: "no end", doubt: `in ${language}, the program was stopped ${meaning.message}` };
    case "stuck":
      return { key: showMeaning(meaning), doubt: `the program is ill-shaped: ${meaning.message}` };
    case "unchecked":
      return { key: showMeaning(meaning), doubt: meaning.message };
    case "crash":
      return {
        key: showMeaning(meaning),
        doubt: `the interpreter of ${language} crashed: ${meaning.message.replace(/\.$/, "")}`,
      };
    case "failure":
      return { key: showMeaning(meaning), doubt: undefined };
    case "result":
      try {
        return { key: canonicalText(meaning.results?.printed(meaning.value) ?? meaning.value), doubt: undefined };
      } catch (thrown) {
        if (!(thrown instanceof Opaque) && !isStackOverflow(thrown)) throw thrown;
        const what = thrown instanceof Opaque ? thrown.message : "too deep a tree";
        return { key: NOT_DATA, doubt: `the result in ${language} holds ${what}, which cannot be compared` };
      }
  }
}

/** What became of a program's meaning. The languages' names are for the reasons. */
export function contrast(before: Meaning, after: Meaning, from = "its input", to = "its output"): Contrast {
  const results = before.kind === "result" ? before.results : undefined;
  if (before.kind === "result" && results) {
    if (after.kind === "endless") return results.contrast(before.value, undefined);
    if (after.kind === "result" && after.results === results) return results.contrast(before.value, after.value);
  }
  if (before.kind === "result" && after.kind === "result" && after.results !== results)
    return { kind: "unchecked", reason: `the interpreters of ${from} and ${to} give different kinds of result` };
  const [old, now] = [weigh(before, from), weigh(after, to)];
  const hadMeaning = !["endless", "stuck", "unchecked"].includes(before.kind);
  if (hadMeaning && after.kind !== "unchecked" && old.key !== now.key) return { kind: "different" };
  const reason = old.doubt ?? now.doubt;
  return reason === undefined ? { kind: "same" } : { kind: "unchecked", reason };
}
