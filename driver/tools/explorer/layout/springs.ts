/**
 * An undirected graph. Its edges pull as springs do while its nodes push each other away, until they come to rest.
 * An edge that would then pass behind a third node, and so seem to end there, is bent round it.
 */
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import {
  type Layout,
  loopAt,
  type Point,
  type Route,
  repeatsOf,
  roomForLoops,
  type Size,
  type SizedEdge,
  type SizedNode,
} from "./shapes.ts";

type Box = Point & Size;

const TICKS = 300;
const GAP = 24;
const RING_PER_NODE = 20;
const CLEARANCE = 5;
/** How far an edge may bow, in the order to try. */
const BENDS = [0, ...[18, 32, 48, 66, 90, 120].flatMap((bend) => [bend, -bend])];
const SAMPLE_SPACING = 6;

export function layOutWithSprings(nodes: readonly SizedNode[], edges: readonly SizedEdge[]): Layout {
  const boxes = settle(nodes, edges);
  const all = [...boxes.values()];
  const repeats = repeatsOf(edges);
  const routes = edges.map(({ from, to, label }, i): Route => {
    const [start, end] = [boxes.get(from), boxes.get(to)];
    if (!start || !end) return { points: [] };
    if (start === end) return loopAt(start, repeats[i] ?? 0, label);
    const others = all.filter((box) => box !== start && box !== end);
    // Two edges between the same nodes must agree on which side is which.
    const [a, b] = from < to ? [start, end] : [end, start];
    const pull = clearestPull(a, b, others, repeats[i] ?? 0);
    const points = [start, pull, end].map(({ x, y }) => ({ x, y }));
    return { points, label: label && { ...label, ...along(start, pull, end, 0.5) } };
  });
  return { nodes: all, edges: routes };
}

function settle(nodes: readonly SizedNode[], edges: readonly SizedEdge[]): Map<string, Box> {
  // A ring, in the order given, is a good start: nodes that were made together tend to be joined.
  const bodies = nodes.map(({ id, width, height }, i) => {
    const radius = Math.hypot(width, height) / 2 + roomForLoops(id, edges);
    const angle = (2 * Math.PI * i) / nodes.length;
    const ring = RING_PER_NODE * nodes.length;
    return { id, width, height, radius, x: -ring * Math.sin(angle), y: ring * Math.cos(angle) };
  });
  const links = edges.filter(({ from, to }) => from !== to).map(({ from, to }) => ({ source: from, target: to }));
  // The more edges each node has, the more room they need to be told apart.
  const crowding = Math.sqrt(1 + (2 * links.length) / (nodes.length || 1));
  const springs = forceLink<(typeof bodies)[number], (typeof links)[number]>(links).id(({ id }) => id);
  const simulation = forceSimulation(bodies)
    .stop()
    .force("springs", springs.distance(48 * crowding))
    .force("repulsion", forceManyBody().strength(-260 * crowding))
    .force("across", forceX().strength(0.07))
    .force("down", forceY().strength(0.11))
    .tick(TICKS);
  // Solid nodes could not have slid past each other to untangle, so they become solid only now.
  const solid = forceCollide<(typeof bodies)[number]>(({ radius }) => radius + GAP / 2).iterations(4);
  simulation.force("overlap", solid).alpha(0.2).tick(TICKS);
  return new Map(bodies.map(({ id, x, y, width, height }) => [id, { x, y, width, height }]));
}

/** The point that bends the edge least while keeping it off the other boxes. A repeated edge takes the next best. */
function clearestPull(start: Box, end: Box, others: readonly Box[], repeat: number): Point {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy) || 1;
  const count = Math.ceil(length / SAMPLE_SPACING);
  const tried: { pull: Point; hits: number }[] = [];
  for (const bend of BENDS) {
    const pull = { x: start.x + dx / 2 - (2 * bend * dy) / length, y: start.y + dy / 2 + (2 * bend * dx) / length };
    const samples = Array.from({ length: count }, (_, i) => along(start, pull, end, i / count));
    tried.push({ pull, hits: others.filter((box) => samples.some((point) => isNear(point, box))).length });
    if (tried.filter(({ hits }) => hits === 0).length > repeat) break;
  }
  return tried.toSorted((a, b) => a.hits - b.hits)[repeat % tried.length]?.pull ?? start;
}

function isNear(point: Point, { x, y, width, height }: Box): boolean {
  return Math.abs(point.x - x) < width / 2 + CLEARANCE && Math.abs(point.y - y) < height / 2 + CLEARANCE;
}

/** A point of the quadratic curve, where `t` runs from 0 to 1. */
export function along(start: Point, pull: Point, end: Point, t: number): Point {
  const mix = (a: number, b: number, c: number): number => (1 - t) ** 2 * a + 2 * t * (1 - t) * b + t ** 2 * c;
  return { x: mix(start.x, pull.x, end.x), y: mix(start.y, pull.y, end.y) };
}
