/** Draws a compiler's figures. */
import type { Picture, Tree } from "../figure.ts";
import type { RecordedFigure } from "../recording.ts";
import { type Child, element, fromLine } from "./dom.ts";
import { drawGraph } from "./graph.ts";
import type { Palette } from "./palette.ts";

/** Figures that are drawn together share a palette, so a register has the same colour in each. */
export function drawFigures(figures: readonly RecordedFigure[], palette: Palette): HTMLElement {
  const drawn = figures.map(({ name, line = 0, caption = "", picture }) => {
    const title = element("figcaption", "", fromLine(line, element("b", "", name)), " ", caption);
    return element("figure", picture.kind, title, draw(picture, palette), palette.takeLegend());
  });
  return element("div", "figures", drawn);
}

function draw(picture: Picture, palette: Palette): Child {
  switch (picture.kind) {
    case "graph":
      return drawGraph(picture, palette);
    case "tree":
      return element("ul", "", branch(picture.root));
    case "boxes":
      return picture.rows.map(({ label, boxes }) =>
        labelled(
          label,
          boxes.map(({ text, note, colour }) =>
            palette.paint(colour, element("span", "slot", text, note ? element("small", "", note) : [])),
          ),
        ),
      );
    case "bars": {
      const totals = picture.rows.map(({ bars }) => bars.reduce((sum, { amount }) => sum + Math.max(amount, 0), 0));
      const longest = Math.max(...totals) || 1;
      return picture.rows.map(({ label, bars }) => {
        const drawn = bars.map(({ amount, colour = "grey" }) => {
          const bar = palette.paint(colour, element("span", "bar"));
          bar.style.width = `${(70 * Math.max(amount, 0)) / longest}%`;
          return bar;
        });
        return labelled(label, [drawn, ` ${bars.map(({ amount }) => amount).join(" + ")}`]);
      });
    }
  }
}

function labelled(label: string, content: Child): HTMLElement {
  return element("div", "labelled", element("span", "", label), element("div", "", content));
}

function branch({ edge, label, line = 0, children = [] }: Tree): HTMLElement {
  const box = fromLine(line, element("code", children.length > 0 ? "test" : "leaf", label));
  return element(
    "li",
    "",
    edge ? element("code", "edge", edge) : [],
    box,
    children.length > 0 ? element("ul", "", children.map(branch)) : [],
  );
}
