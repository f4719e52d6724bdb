/** The names that a tree uses and does not bind. */
import type { Language } from "../language.ts";
import type { AnyNode, Node, Syntax } from "../node.ts";
import type { Layout, Part, Space } from "./layout.ts";
import { type ScopeTable, tableOf } from "./table.ts";
import { contentOf, type Fields } from "./views.ts";

type Names = ReadonlySet<string>;
type Filter = (name: string) => boolean;

const NONE: Names = new Set();
const everyName: Filter = () => true;

class FreeNames {
  readonly #table: ScopeTable;
  readonly #space: Space;
  readonly #isWanted: Filter;
  /** Nodes never change, so each is asked once. Without this, asking at every `let` would take quadratic time. */
  readonly #known = new WeakMap<AnyNode, Names>();

  constructor(table: ScopeTable, space: Space, isWanted: Filter) {
    this.#table = table;
    this.#space = space;
    this.#isWanted = isWanted;
  }

  readonly in = (node: AnyNode): Names => {
    const layout = this.#table.layoutOf(node);
    if (layout.isLeaf) return this.#inParts(layout, node as never);
    let names = this.#known.get(node);
    if (!names) {
      names = this.#inParts(layout, node as never);
      this.#known.set(node, names);
    }
    return names;
  };

  #inParts({ parts }: Layout, owner: Fields): Names {
    let all = NONE;
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i] as Part;
      if (part.uses !== this.#space && !part.goesDeeper) continue;
      let names = part.sequential ? this.#inSequence(part, owner) : this.#inContent(part, contentOf(part, owner));
      for (let j = 0; j < part.sees.length && names.size > 0; j++) {
        const seen = parts[part.sees[j] as number] as Part;
        names = without(names, this.#boundBy(seen, contentOf(seen, owner), []));
      }
      if (names.size > 0) all = union(all, names);
    }
    return all;
  }

  #inContent(part: Part, content: unknown): Names {
    if (typeof content === "string")
      return part.uses === this.#space && this.#isWanted(content) ? new Set<string>().add(content) : NONE;
    if (typeof content !== "object" || content === null) return NONE;
    if (!Array.isArray(content))
      return part.each ? this.#inParts(part.each, content as Fields) : this.in(content as AnyNode);
    if (content.length <= 1) return this.#inContent(part, content[0]);
    const all = new Set<string>();
    for (const item of content) for (const name of this.#inContent(part, item)) all.add(name);
    return all;
  }

  #inSequence(part: Part, owner: Fields): Names {
    const [all, earlier] = [new Set<string>(), new Set<string>()];
    for (const item of [contentOf(part, owner)].flat(Number.POSITIVE_INFINITY)) {
      for (const name of this.#inContent(part, item)) if (!earlier.has(name)) all.add(name);
      for (const name of this.#boundBy(part, item, [])) earlier.add(name);
    }
    return all;
  }

  #boundBy(part: Part, content: unknown, bound: string[]): string[] {
    if (typeof content === "string") {
      if (part.binds === this.#space) bound.push(content);
    } else if (Array.isArray(content)) {
      for (const item of content) this.#boundBy(part, item, bound);
    } else if (typeof content === "object" && content !== null) {
      for (const inner of (part.each ?? this.#table.layoutOf(content as AnyNode)).parts)
        if (inner.exported) this.#boundBy(inner, contentOf(inner, content as Fields), bound);
    }
    return bound;
  }
}

function union(first: Names, second: Names): Names {
  if (first.size === 0) return second;
  let all: Set<string> | undefined;
  for (const name of second) if (!first.has(name)) all = (all ?? new Set(first)).add(name);
  return all ?? first;
}

function without(names: Names, bound: readonly string[]): Names {
  let rest: Set<string> | undefined;
  for (const name of bound) {
    if (!names.has(name)) continue;
    rest ??= new Set(names);
    rest.delete(name);
  }
  return rest ?? names;
}

const finders = new WeakMap<Space, WeakMap<Filter, FreeNames>>();

/**
 * The free names of one space, in the order of their first uses. Answers are remembered for each `isWanted`, so give
 * the same function every time.
 */
export function freeNames<L extends Syntax>(
  language: Language<L>,
  node: NoInfer<Node<L>>,
  spaceName: string,
  isWanted: Filter = everyName,
): Names {
  const table = tableOf(language);
  const space = table.space(spaceName);
  let finder = finders.get(space)?.get(isWanted);
  if (!finder) {
    finder = new FreeNames(table, space, isWanted);
    finders.set(space, (finders.get(space) ?? new WeakMap()).set(isWanted, finder));
  }
  return finder.in(node as AnyNode);
}
