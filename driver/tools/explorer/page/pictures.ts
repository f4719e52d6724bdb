/** Pictures of three decisions: a grouped match, a constructor's layout, and whether to inline. */
import type { Figure, Picture, Tree } from "../recording.ts";
import { type Child, element, fromLine } from "./dom.ts";

export function drawFigure({ subject, line, caption, picture }: Figure): HTMLElement {
  const title = fromLine(line, element("b", "", subject));
  return element("figure", picture.kind, element("figcaption", "", title, " ", caption), draw(picture));
}

function draw(picture: Picture): Child {
  switch (picture.kind) {
    case "match":
      return element("ul", "tree", branch(picture.tree));
    case "fields": {
      const { fields, words } = picture;
      const pointer = (type: string): HTMLElement => element("span", "slot", `• → ${type}`);
      const after = fields.map(({ type, chosen }) =>
        element(
          "span",
          `slot ${chosen}`,
          chosen === "unpacked" ? `contents of ${type}` : `• → ${type}`,
          element("small", "", chosen),
        ),
      );
      return [
        labelled(
          "before",
          fields.map(({ type }) => pointer(type)),
        ),
        labelled(`after: ${words} ${words === 1 ? "word" : "words"}`, after),
      ];
    }
    case "inlining": {
      const { size, discount, threshold, inlined } = picture;
      const bar = (className: string, amount: number): HTMLElement => {
        const made = element("span", `bar ${className}`);
        made.style.width = `${(70 * amount) / Math.max(size, threshold + discount, 1)}%`;
        return made;
      };
      return [
        labelled("size", [bar(inlined ? "accepted" : "refused", size), ` ${size}`]),
        labelled("threshold + discount", [
          bar("threshold", threshold),
          bar("discount", discount),
          ` ${threshold} + ${discount}`,
        ]),
      ];
    }
  }
}

function labelled(label: string, content: Child): HTMLElement {
  return element("div", "labelled", element("span", "", label), element("div", "", content));
}

function branch({ edge, label, line, children }: Tree): HTMLElement {
  const box = fromLine(line, element("code", children.length > 0 ? "test" : "leaf", label));
  return element(
    "li",
    "",
    edge ? element("code", "edge", edge) : [],
    box,
    children.length > 0 ? element("ul", "", children.map(branch)) : [],
  );
}
