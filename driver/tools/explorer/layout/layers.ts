/** A directed graph in layers, after Sugiyama. Its first node is at the top, and the edges that close loops point up. */

import { Graph, layout } from "@dagrejs/dagre";
import { required } from "../../../../ir/kit/required.ts";
import {
  borderTowards,
  type Layout,
  loopAt,
  type Point,
  type Route,
  repeatsOf,
  roomForLoops,
  type SizedEdge,
  type SizedNode,
} from "./shapes.ts";

export function layOutInLayers(nodes: readonly SizedNode[], edges: readonly SizedEdge[]): Layout {
  if (nodes.length === 0) return { nodes: [], edges: [] };
  // Dagre keeps nodes in a plain object, where an id such as "2" or "constructor" would not keep its place.
  const keys = new Map(nodes.map(({ id }, i) => [id, `n${i}`]));
  const keyOf = (id: string): string => required(keys.get(id), `the node ${id}`);
  const graph = new Graph({ multigraph: true }).setGraph({ nodesep: 28, ranksep: 34, edgesep: 16 });
  for (const { id, width, height } of nodes) {
    graph.setNode(keyOf(id), { width: width + 2 * roomForLoops(id, edges), height });
  }
  edges.forEach(({ from, to, label }, i) => {
    if (from !== to) graph.setEdge(keyOf(from), keyOf(to), { ...label, labelpos: "c" }, String(i));
  });
  layout(graph);

  const boxes = new Map(
    nodes.map(({ id, width, height }) => [id, { ...centreOf(graph.node(keyOf(id))), width, height }]),
  );
  const repeats = repeatsOf(edges);
  const routes = edges.map(({ from, to, label }, i): Route => {
    const [start, end] = [boxes.get(from), boxes.get(to)];
    if (!start || !end) return { points: [] };
    if (from === to) return loopAt(start, repeats[i] ?? 0, label);
    const placed = graph.edge(keyOf(from), keyOf(to), String(i));
    const inner: Point[] = placed.points.slice(1, -1);
    const points = [borderTowards(start, inner[0] ?? end), ...inner, borderTowards(end, inner.at(-1) ?? start)];
    return { points, label: label && { ...label, ...centreOf(placed) } };
  });
  return { nodes: [...boxes.values()], edges: routes };
}

function centreOf({ x, y }: Point): Point {
  return { x, y };
}
