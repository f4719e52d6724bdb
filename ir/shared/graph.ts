/**
 * The strongly connected components of a graph, each after those that it depends on (Tarjan, 1972).
 * Independent vertices keep their order.
 */
export interface Component<Vertex> {
  readonly members: readonly Vertex[];
  readonly recursive: boolean;
}

export function stronglyConnected<Vertex>(
  vertices: readonly Vertex[],
  dependenciesOf: (vertex: Vertex) => Iterable<Vertex>,
): Component<Vertex>[] {
  const written = new Map(vertices.map((vertex, i) => [vertex, i]));
  const depthOf = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const components: Component<Vertex>[] = [];

  /** Returns the depth of the shallowest open vertex that `vertex` reaches. */
  function visit(vertex: Vertex): number {
    const depth = open.push(vertex) - 1;
    depthOf.set(vertex, depth);
    let shallowest = Number.POSITIVE_INFINITY;
    for (const next of dependenciesOf(vertex)) {
      if (written.has(next)) shallowest = Math.min(shallowest, depthOf.get(next) ?? visit(next));
    }
    if (shallowest < depth) return shallowest;
    const members = open.splice(depth).sort((a, b) => (written.get(a) ?? 0) - (written.get(b) ?? 0));
    for (const member of members) depthOf.set(member, Number.POSITIVE_INFINITY);
    components.push({ members, recursive: shallowest === depth });
    return Number.POSITIVE_INFINITY;
  }

  for (const vertex of vertices) if (!depthOf.has(vertex)) visit(vertex);
  return components;
}
