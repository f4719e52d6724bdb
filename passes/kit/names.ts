/** Fresh names that depend on nothing but the tree that they go into, so that any dump can be resumed. */
import type { AnyNode } from "../../ir/kit/node.ts";

const SUFFIX = /~g?\d{1,9}$/;

/** The name as a person wrote it: `x` for `x~2` and for `x~g2`. */
export function baseName(name: string): string {
  return name.includes("~") ? name.replace(SUFFIX, "") : name;
}

export class NameSupply {
  /** By all that comes before the number. */
  readonly #highest = new Map<string, number>();
  readonly #noted = new Set<string>();

  constructor(scope: AnyNode) {
    this.#noteNamesIn(scope);
  }

  fresh(hint: string): string {
    return this.#next(`${baseName(hint)}~`);
  }

  /** Has a mark of its own, so that no definition's supply can come up with it later. */
  freshGlobal(hint: string): string {
    return this.#next(`${baseName(hint)}~g`);
  }

  #next(stem: string): string {
    const number = (this.#highest.get(stem) ?? 0) + 1;
    this.#highest.set(stem, number);
    return `${stem}${number}`;
  }

  #noteName(name: string): void {
    if (this.#noted.has(name)) return;
    this.#noted.add(name);
    const mark = name.lastIndexOf("~");
    const digits = name[mark + 1] === "g" ? mark + 2 : mark + 1;
    const stem = name.slice(0, digits);
    const number = Number(name.slice(digits));
    if (number > (this.#highest.get(stem) ?? 0) && SUFFIX.test(name)) this.#highest.set(stem, number);
  }

  /** The kit does not know which strings are names, so it avoids them all, the keys of tables among them. */
  #noteNamesIn(value: unknown): void {
    if (typeof value === "string") {
      if (value.includes("~")) this.#noteName(value);
    } else if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) this.#noteNamesIn(value[i]);
    } else if (typeof value === "object" && value !== null) {
      if (typeof (value as AnyNode).span?.endColumn === "number" && "tag" in value) this.#noteNamesInNode(value);
      else this.#noteNamesInData(value);
    }
  }

  #noteNamesInNode(node: object): void {
    for (const key in node) {
      const part: unknown = node[key as never];
      if (key === "tag" || key === "span" || part === undefined) continue;
      if (typeof part !== "string") this.#noteNamesIn(part);
      else if (part.includes("~")) this.#noteName(part);
    }
  }

  #noteNamesInData(data: object): void {
    if (data instanceof Map || data instanceof Set) this.#noteNamesIn([...data]);
    for (const key in data) {
      if (key.includes("~")) this.#noteName(key);
      this.#noteNamesIn(data[key as never]);
    }
  }
}
