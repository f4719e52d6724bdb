/** What the two ways of laying out a graph take and give. A box's point is its centre. */

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface SizedNode extends Size {
  readonly id: string;
}

export interface SizedEdge {
  readonly from: string;
  readonly to: string;
  readonly label?: Size | undefined;
}

/** An edge starts at its first point and ends at its last. Those between pull it towards them. */
export interface Route {
  readonly points: readonly Point[];
  readonly label?: (Point & Size) | undefined;
}

/** In the order in which the nodes and edges were given. */
export interface Layout {
  readonly nodes: readonly (Point & Size)[];
  readonly edges: readonly Route[];
}

/** A rectangle that holds all of it. */
export function boundsOf({ nodes, edges }: Layout, margin: number): Size & { left: number; top: number } {
  const boxes = [
    ...nodes,
    ...edges.flatMap(({ label }) => label ?? []),
    ...edges.flatMap(({ points }) => points.map((point) => ({ ...point, width: 0, height: 0 }))),
  ];
  const most = (edge: (box: Point & Size) => number): number =>
    boxes.map(edge).reduce((a, b) => Math.max(a, b), boxes[0] ? edge(boxes[0]) : 0) + margin;
  const [left, top] = [-most(({ x, width }) => width / 2 - x), -most(({ y, height }) => height / 2 - y)];
  const [right, bottom] = [most(({ x, width }) => x + width / 2), most(({ y, height }) => y + height / 2)];
  return { left, top, width: right - left, height: bottom - top };
}

/** The `nth` edge from a box to itself, counting from 0. It stands out from the right side. */
export function loopAt({ x, y, width, height }: Point & Size, nth: number, label: Size | undefined): Route {
  const [side, reach, spread] = [x + width / 2, loopReach(nth), Math.min(height / 3, 10)];
  const points = [
    { x: side, y: y - spread },
    { x: side + reach, y: y - spread - 4 },
    { x: side + reach, y: y + spread + 4 },
    { x: side, y: y + spread },
  ];
  return { points, label: label && { ...label, x: side + reach + 3 + label.width / 2, y: y + nth * label.height } };
}

function loopReach(nth: number): number {
  return 22 + 8 * nth;
}

/** How far a node's loops, with their labels, stand out from it. */
export function roomForLoops(id: string, edges: readonly SizedEdge[]): number {
  const loops = edges.filter(({ from, to }) => from === id && to === id);
  return Math.max(0, ...loops.map(({ label }, nth) => loopReach(nth) + 3 + (label?.width ?? 0)));
}

/** For each edge, how many before it join the same two nodes. */
export function repeatsOf(edges: readonly SizedEdge[]): number[] {
  const counts = new Map<string, number>();
  return edges.map(({ from, to }) => {
    const key = JSON.stringify([from, to].sort());
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return count;
  });
}

/** Where the line from the box's centre to `target` leaves the box. */
export function borderTowards({ x, y, width, height }: Point & Size, target: Point): Point {
  const [dx, dy] = [target.x - x, target.y - y];
  const share = Math.min(width / 2 / Math.abs(dx), height / 2 / Math.abs(dy), 1);
  return { x: x + dx * share, y: y + dy * share };
}
