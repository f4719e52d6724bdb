/** Lays out bracketed text. Indentation stops growing at a limit, so that the text stays linear in the tree. */

export type Box = string | Bracket;

interface Bracket {
  readonly open: string;
  readonly items: readonly Box[];
  readonly separator: string;
  readonly close: string;
  readonly width: number;
}

const PAGE_WIDTH = 100;
export const DEEPEST_INDENT = 60;

export function bracket(open: string, items: readonly Box[], close: string, separator = ""): Box {
  let width = open.length + close.length;
  for (const item of items) width += widthOf(item) + separator.length + 1;
  return { open, items, separator, close, width };
}

export function prefixed(prefix: string, box: Box): Box {
  return typeof box === "string" ? prefix + box : { ...box, open: prefix + box.open, width: prefix.length + box.width };
}

function widthOf(box: Box): number {
  return typeof box === "string" ? box.length : box.width;
}

export function layOut(root: Box, pageWidth: number = PAGE_WIDTH): string {
  const pieces: string[] = [];
  let column = 0;
  const write = (text: string): void => {
    pieces.push(text);
    column += text.length;
  };
  const place = (box: Box, indent: number): void => {
    if (typeof box === "string") {
      write(box);
      return;
    }
    const fits = column + box.width <= pageWidth;
    const inner = Math.min(indent + (box.open === "[" ? 1 : 2), DEEPEST_INDENT);
    write(box.open);
    box.items.forEach((item, i) => {
      const previous = box.items[i - 1];
      if (previous !== undefined) write(box.separator);
      const isWord = typeof item === "string" && typeof previous === "string" && column + item.length < pageWidth;
      const hugsBracket = previous === undefined && (typeof item === "string" || box.open.length === 1);
      if (fits || isWord || hugsBracket) write(previous === undefined ? "" : " ");
      else {
        pieces.push("\n", " ".repeat(inner));
        column = inner;
      }
      place(item, inner);
    });
    write(box.close);
  };
  place(root, 0);
  return pieces.join("");
}
