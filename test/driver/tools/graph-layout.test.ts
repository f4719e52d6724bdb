import fc from "fast-check";
import { expect, test } from "vitest";
import { layOutInLayers } from "../../../driver/tools/explorer/layout/layers.ts";
import { boundsOf } from "../../../driver/tools/explorer/layout/shapes.ts";
import { along, layOutWithSprings } from "../../../driver/tools/explorer/layout/springs.ts";

const size = fc.record({ width: fc.integer({ min: 20, max: 160 }), height: fc.integer({ min: 20, max: 90 }) });
const graphs = fc
  .tuple(
    fc.array(size, { minLength: 1, maxLength: 12 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { maxLength: 25, size: "max" }),
  )
  .map(([sizes, pairs]) => {
    const id = (n) => ["constructor", "__proto__", ""][n % sizes.length] ?? String(n % sizes.length);
    return {
      nodes: sizes.map((each, i) => ({ id: id(i), ...each })),
      edges: pairs.map(([a, b, labelled]) => ({
        from: id(a),
        to: id(b),
        label: labelled ? { width: 30, height: 19 } : undefined,
      })),
    };
  });
const overlap = (a, b, slack = 0) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + slack && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + slack;
const dot = (point) => ({ ...point, width: 0, height: 0 });
const named = (ids) => [...ids].map((id) => ({ id, width: 36, height: 25 }));

test.each([
  ["in layers", layOutInLayers],
  ["with springs", layOutWithSprings],
])("%s, no two nodes overlap, each edge joins its own, and nothing is out of bounds", (_, layOut) => {
  fc.assert(
    fc.property(graphs, ({ nodes, edges }) => {
      const layout = layOut(nodes, edges);
      const boxOf = (id) => layout.nodes[nodes.findIndex((node) => node.id === id)];
      expect(layout.nodes.filter((a) => layout.nodes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
      edges.forEach(({ from, to }, i) => {
        const { points } = layout.edges[i];
        expect([overlap(boxOf(from), dot(points[0]), 1), overlap(boxOf(to), dot(points.at(-1)), 1)]).toEqual([
          true,
          true,
        ]);
      });
      const { left, top, width, height } = boundsOf(layout, 1);
      const isInside = (box) =>
        box.x - box.width / 2 > left &&
        box.x + box.width / 2 < left + width &&
        box.y - box.height / 2 > top &&
        box.y + box.height / 2 < top + height;
      const parts = [
        ...layout.nodes,
        ...layout.edges.flatMap(({ points, label }) => [...points.map(dot), ...(label ? [label] : [])]),
      ];
      expect(parts.filter((part) => !isInside(part))).toEqual([]);
    }),
    { seed: 4, numRuns: 40 },
  );
});

test("control flows down from the first node, even if a loop comes back to it", () => {
  const edges = ["31", "12", "23", "14"].map(([from, to]) => ({ from, to }));
  const [three, one, two, four] = layOutInLayers(named("3124"), edges).nodes.map(({ y }) => y);
  expect([three < one, one < two, one < four]).toEqual([true, true, true]);
});

test("no edge of a clique of eight passes behind a third node", () => {
  const nodes = named("abcdefgh");
  const edges = nodes.flatMap((a, i) => nodes.slice(0, i).map((b) => ({ from: a.id, to: b.id })));
  const layout = layOutWithSprings(nodes, edges);
  const touched = layout.edges.map(({ points }) => {
    const samples = Array.from({ length: 101 }, (_, i) => dot(along(...points, i / 100)));
    return layout.nodes.filter((box) => samples.some((sample) => overlap(box, sample))).length;
  });
  expect(touched).toEqual(edges.map(() => 2));
});
