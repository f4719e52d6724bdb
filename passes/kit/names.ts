/** Fresh names that depend on nothing but the definition that they go into, so that any dump can be resumed. */
import type { AnyNode } from "../../ir/kit/node.ts";

const SUFFIX = /~(\d{1,9})$/;

/** The name as a person wrote it: `x` for `x~2`. */
export function baseName(name: string): string {
  return name.includes("~") ? name.replace(SUFFIX, "") : name;
}

export class NameSupply {
  readonly #highest = new Map<string, number>();

  constructor(scope: AnyNode) {
    this.#noteNamesIn(scope);
  }

  fresh(hint: string): string {
    const base = baseName(hint);
    const number = (this.#highest.get(base) ?? 0) + 1;
    this.#highest.set(base, number);
    return `${base}~${number}`;
  }

  #noteName(name: string): void {
    const mark = name.lastIndexOf("~");
    const [base, number] = [name.slice(0, mark), Number(name.slice(mark + 1))];
    if (number > (this.#highest.get(base) ?? 0) && SUFFIX.test(name)) this.#highest.set(base, number);
  }

  /** The kit does not know which strings are names, so it avoids them all. */
  #noteNamesIn(value: unknown): void {
    if (typeof value === "string") {
      if (value.includes("~")) this.#noteName(value);
    } else if (Array.isArray(value)) {
      for (const item of value) this.#noteNamesIn(item);
    } else if (typeof value === "object" && value !== null) {
      for (const key in value) if (key !== "span" && key !== "tag") this.#noteNamesIn(value[key as never]);
    }
  }
}
