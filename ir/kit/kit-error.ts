/** A slip in how the kit is used. TypeScript refuses most of them, but JavaScript and `tsx` check no types. */
export class KitError extends TypeError {
  override readonly name = "KitError";
}

/** A value in a few words, for a message. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Map) return "a Map";
  if (value instanceof Set) return "a Set";
  if (value instanceof Promise) return "a Promise";
  return "tag" in value ? String(value.tag) : "an object without a tag";
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `needs` is the start of a sentence: "The pass p needs `run`". */
export function checkFunction(value: unknown, needs: string): void {
  if (typeof value !== "function") throw new KitError(`${needs} to be a function, but it is ${describe(value)}.`);
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
