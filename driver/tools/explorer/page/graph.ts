/** A graph as SVG. It is scaled to fit its place, and a click shows it at full size. */
import type { Graph } from "../figure.ts";
import { layOutInLayers } from "../layout/layers.ts";
import { boundsOf, type Point, type Size } from "../layout/shapes.ts";
import { layOutWithSprings } from "../layout/springs.ts";
import { element, fromLine } from "./dom.ts";
import type { Palette } from "./palette.ts";

const FONT = "13px ui-monospace, Menlo, Consolas, monospace";
const LINE_HEIGHT = 17;
const PADDING = { node: 8, label: 2 };
const MARGIN = 6;
const ARROW = { length: 9, width: 4 };

export function drawGraph({ directed, nodes, edges }: Graph, palette: Palette): HTMLElement {
  const layout = (directed ? layOutInLayers : layOutWithSprings)(
    nodes.map(({ id, label = id }) => ({ id, ...sizeOf(label, PADDING.node) })),
    edges.map(({ from, to, label }) => ({ from, to, label: label ? sizeOf(label, PADDING.label) : undefined })),
  );
  const links = layout.edges.map(({ points }, i) => {
    const line = svg("path", { d: curveThrough(points), class: edges[i]?.dashed ? "link dashed" : "link" });
    return svg("g", {}, line, ...(directed ? [arrowhead(points)] : []));
  });
  const labels = layout.edges.flatMap(({ label }, i) =>
    label ? svg("g", { class: "label" }, ...boxed(edges[i]?.label ?? "", label, PADDING.label, 2)) : [],
  );
  const boxes = layout.nodes.map((box, i) => {
    const { id = "", label = id, colour, line = 0 } = nodes[i] ?? {};
    const made = svg("g", { class: "node" }, ...boxed(label, box, PADDING.node, directed ? 4 : LINE_HEIGHT));
    // In a dense graph, this is the only way to tell which edges are whose.
    const own = links.filter((_, j) => edges[j]?.from === id || edges[j]?.to === id);
    const mark = (isOn: boolean) => () => {
      for (const link of own) link.classList.toggle("near", isOn);
    };
    made.addEventListener("mouseenter", mark(true));
    made.addEventListener("mouseleave", mark(false));
    return palette.paint(colour, fromLine(line, made));
  });
  const { left, top, width, height } = boundsOf(layout, MARGIN);
  const drawing = svg("svg", { viewBox: `${left} ${top} ${width} ${height}`, width, height, role: "img" });
  drawing.ariaLabel = `A graph of ${nodes.length} nodes and ${edges.length} edges`;
  drawing.style.font = FONT;
  drawing.append(...links, ...labels, ...boxes);
  const frame = element("div", "drawing", drawing);
  frame.addEventListener("click", () => frame.classList.toggle("full"));
  return frame;
}

function svg(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

const ruler = document.createElement("canvas").getContext("2d");

function linesOf(text: string): string[] {
  return text.trimEnd().replaceAll("\t", "    ").split(/\r?\n/);
}

function sizeOf(text: string, padding: number): Size {
  if (ruler) ruler.font = FONT;
  const widths = linesOf(text).map((line) => ruler?.measureText(line).width ?? line.length * 8);
  const height = widths.length * LINE_HEIGHT + padding;
  return { width: Math.max(Math.max(...widths) + 2 * padding, height / widths.length), height };
}

/** One line is centred. Several are code, and keep their indentation. */
function boxed(text: string, { x, y, width, height }: Point & Size, padding: number, rx: number): SVGElement[] {
  const [left, top, lines] = [x - width / 2, y - height / 2, linesOf(text)];
  const across: Record<string, string | number> =
    lines.length === 1 ? { x, "text-anchor": "middle" } : { x: left + padding };
  return [
    svg("rect", { x: left, y: top, width, height, rx }),
    ...lines.map((line, i) => svg("text", { ...across, y: top + padding / 2 + (i + 0.5) * LINE_HEIGHT }, line)),
  ];
}

/** Each inner point pulls the curve towards it, so the curve never leaves the points' hull. */
function curveThrough(points: readonly Point[]): string {
  const pieces = points.map(({ x, y }, i) => {
    const next = points[i + 1];
    if (i === 0 || !next) return `${i === 0 ? "M" : "L"}${x},${y}`;
    return i === points.length - 2
      ? `Q${x},${y} ${next.x},${next.y}`
      : `Q${x},${y} ${(x + next.x) / 2},${(y + next.y) / 2}`;
  });
  return pieces.join("");
}

function arrowhead(points: readonly Point[]): SVGElement {
  const [from = { x: 0, y: 0 }, tip = from] = points.slice(-2);
  const degrees = (Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI;
  const d = `M0,0L${-ARROW.length},${ARROW.width}V${-ARROW.width}Z`;
  return svg("path", { d, class: "arrow", transform: `translate(${tip.x} ${tip.y}) rotate(${degrees})` });
}
