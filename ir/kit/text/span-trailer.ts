/**
 * The spans of a program, kept apart from its S-expression: one word for each node, parents first. A word is
 * `line:column-line:column`, or `=` for the same as the word before, or `_` for none.
 */
import type { Language } from "../language.ts";
import type { AnyNode, Span } from "../node.ts";
import { FormError, forEachNode } from "../traverse.ts";

export function spanWords(language: Language, program: AnyNode): string[] {
  let previous = "";
  return nodesOf(language, program).map(({ span }) => {
    const word = span ? `${span.line}:${span.column}-${span.endLine}:${span.endColumn}` : "_";
    const repeats = word === previous;
    previous = word;
    return repeats ? "=" : word;
  });
}

/** Fills in a program that has just been read. If an edit has changed the number of nodes, it gets no spans. */
export function restoreSpans(language: Language, program: AnyNode, words: readonly string[]): void {
  const nodes = nodesOf(language, program);
  if (nodes.length !== words.length) return;
  let span: Span | undefined;
  words.forEach((word, i) => {
    if (word !== "=") span = readSpan(word);
    if (span) (nodes[i] as { span?: Span }).span = span;
  });
}

function readSpan(word: string): Span | undefined {
  const parts = /^(\d{1,9}):(\d{1,9})-(\d{1,9}):(\d{1,9})$/.exec(word);
  if (!parts) return undefined;
  return { line: Number(parts[1]), column: Number(parts[2]), endLine: Number(parts[3]), endColumn: Number(parts[4]) };
}

/** None, if the tree is too broken to walk. */
function nodesOf(language: Language, program: AnyNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  try {
    forEachNode(language, program as never, (node) => nodes.push(node as AnyNode));
  } catch (thrown) {
    if (thrown instanceof FormError) return [];
    throw thrown;
  }
  return nodes;
}
