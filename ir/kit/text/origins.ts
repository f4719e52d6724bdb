/** Pretty text that remembers which node printed each piece of it. */
import type { Language } from "../language.ts";
import type { AnyNode } from "../node.ts";
import { printPretty } from "./pretty.ts";

export interface Piece {
  readonly text: string;
  /** The innermost node around the text that has a span. */
  readonly origin: AnyNode | undefined;
  readonly definition: AnyNode | undefined;
}

/**
 * Each node's text is bracketed by control characters, which take up no columns and so leave the layout alone.
 * The opening bracket holds the node's number, in the digits U+0090 to U+0099.
 */
const BRACKET = /(\x91\x9e[\x90-\x99]+\x9f|\x92\x9e\x9f)/;
const CLOSE = "\x92\x9e\x9f";
const opening = (index: number): string =>
  `\x91\x9e${String(index).replace(/\d/g, (digit) => String.fromCharCode(0x90 + Number(digit)))}\x9f`;
const indexIn = (bracket: string): number =>
  Number([...bracket.slice(2, -1)].map((digit) => digit.charCodeAt(0) - 0x90).join(""));

export function printWithOrigins(
  language: Language,
  root: AnyNode,
  definitions: ReadonlySet<AnyNode>,
  width: number,
): Piece[] {
  const nodes: AnyNode[] = [];
  const marked = printPretty(language, root, width, (node, doc) =>
    doc !== "" && node !== root && (node?.span || definitions.has(node))
      ? [opening(nodes.push(node) - 1), doc, CLOSE]
      : doc,
  );
  const open: Omit<Piece, "text">[] = [];
  const pieces: Piece[] = [];
  marked.split(BRACKET).forEach((text, i) => {
    const { origin, definition } = open.at(-1) ?? {};
    if (i % 2 === 0) pieces.push({ text, origin, definition });
    else if (text === CLOSE) open.pop();
    else {
      const node = nodes[indexIn(text)];
      open.push({ origin: node?.span ? node : origin, definition: node && definitions.has(node) ? node : definition });
    }
  });
  return pieces.filter(({ text }) => text !== "");
}
