/**
 * A shrinker for any language, derived from its grammar, after Perses (Sun and others, 2018). It edits the source text
 * at the spans of the tree, so it needs no printer. A cut may break a rule of scope or type: trying it will tell.
 *
 * 1. A list loses a run of its items, and an optional child goes.
 * 2. A node becomes one of its nearest descendants of the same sort.
 * 3. A node becomes one of the shortest texts of its sort in the program.
 */
import { isWithin, type Production } from "./grammar.ts";
import type { Language } from "./language.ts";
import type { AnyNode } from "./node.ts";
import { forEachChild, forEachNode, productionOf } from "./traverse.ts";

/** Offsets into the text. */
interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Cut extends Range {
  readonly replacement: string;
}

const TAB_STOP = 8;
const SHORTEST_TEXTS = 2;

/** Whether some node can hold another of its sort, at any depth. */
export function isRecursive({ grammar }: Language): boolean {
  const productions = [...grammar.productions.values()];
  const below = ({ childSorts }: Production): Production[] =>
    productions.filter(({ sort }) => childSorts.some((child) => isWithin(grammar, sort, child)));
  return productions.some((start) => {
    const reached = new Set(below(start));
    for (const each of reached) for (const next of below(each)) reached.add(next);
    return reached.has(start);
  });
}

export function cutsOf(language: Language, root: AnyNode, text: string): Cut[] {
  const { grammar } = language;
  const rangeOf = rangesIn(text);
  const sortOf = (node: AnyNode): string => productionOf(grammar, node).sort;
  const textOf = (node: AnyNode): string[] => rangeOf(node).map(({ from, to }) => text.slice(from, to));
  const nodes: AnyNode[] = [];
  forEachNode(language, root, (node) => nodes.push(node));

  const shortest = new Map<string, string[]>();
  for (const node of nodes) {
    const texts = new Set([...(shortest.get(sortOf(node)) ?? []), ...textOf(node)]);
    shortest.set(
      sortOf(node),
      [...texts].sort((a, b) => a.length - b.length || (a < b ? -1 : 1)).slice(0, SHORTEST_TEXTS),
    );
  }
  const nearest = (node: AnyNode, sort: string, found: AnyNode[] = []): AnyNode[] => {
    forEachChild(language, node, (child) =>
      isWithin(grammar, sortOf(child), sort) && child.span ? found.push(child) : nearest(child, sort, found),
    );
    return found;
  };

  return nodes.flatMap((node) => {
    const removals = productionOf(grammar, node).children.flatMap(({ name, shape }) => {
      const value: unknown = Reflect.get(node, name);
      if (Array.isArray(value)) return runsOf(value.flatMap(rangeOf));
      return shape.kind === "optional" && value ? rangeOf(value as AnyNode) : [];
    });
    const texts = [...nearest(node, sortOf(node)).flatMap(textOf), ...(shortest.get(sortOf(node)) ?? [])];
    return [
      ...removals.map((range) => ({ ...range, replacement: "" })),
      ...rangeOf(node).flatMap((range) => texts.map((replacement) => ({ ...range, replacement }))),
    ];
  });
}

/** Each item, each pair, each four and so on. A run takes a separator with it, whatever the syntax has for one. */
function runsOf(items: readonly Range[]): Range[] {
  const runs: Range[] = [];
  for (let length = 1; length < 2 * items.length; length *= 2) {
    for (let start = 0; start < items.length; start += length) {
      const [previous, first, next] = [items[start - 1], items[start] as Range, items[start + length]];
      const last = items.at(-1) as Range;
      runs.push(next ? { from: first.from, to: next.from } : { from: previous?.to ?? first.from, to: last.to });
    }
  }
  return runs;
}

/** A node has one range or none. Columns count characters, and a tab goes on to the next stop. */
function rangesIn(text: string): (node: AnyNode) => Range[] {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const offsetOf = (line: number, column: number): number => {
    let offset = starts[line - 1] ?? text.length;
    for (let at = 1; at < column && offset < text.length && text[offset] !== "\n"; ) {
      at += text[offset] === "\t" ? TAB_STOP - ((at - 1) % TAB_STOP) : 1;
      offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  };
  return (node) => {
    const span = node?.span;
    return span ? [{ from: offsetOf(span.line, span.column), to: offsetOf(span.endLine, span.endColumn) }] : [];
  };
}
