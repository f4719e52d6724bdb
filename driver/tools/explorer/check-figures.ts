/** A config file is run without a type check, and a page cannot say what is wrong with its data. So it is checked here. */
import * as z from "zod";
import type { Figure, Graph, Tree } from "./figure.ts";

const colour = z.union([z.string(), z.number()]).optional();
const line = z.int().nonnegative().optional();
const note = z.string().optional();

const tree: z.ZodType<Tree> = z.lazy(() =>
  z.strictObject({ label: z.string(), edge: note, line, children: z.array(tree).optional() }),
);

const picture = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("graph"),
    directed: z.boolean(),
    nodes: z.array(z.strictObject({ id: z.string(), label: note, colour, line })),
    edges: z.array(z.strictObject({ from: z.string(), to: z.string(), label: note, dashed: z.boolean().optional() })),
  }),
  z.strictObject({ kind: z.literal("tree"), root: tree }),
  z.strictObject({
    kind: z.literal("boxes"),
    rows: z.array(
      z.strictObject({ label: z.string(), boxes: z.array(z.strictObject({ text: z.string(), note, colour })) }),
    ),
  }),
  z.strictObject({
    kind: z.literal("bars"),
    rows: z.array(z.strictObject({ label: z.string(), bars: z.array(z.strictObject({ amount: z.number(), colour })) })),
  }),
]);

const figures = z.array(z.strictObject({ subject: note, line, caption: note, picture }));

/** Throws unless what was drawn is a list of figures. */
export function checkedFigures(drawn: unknown): readonly Figure[] {
  const { data, error } = figures.safeParse(drawn);
  const issue = error?.issues[0];
  if (!data) throw new Error(`${["figures", ...(issue?.path ?? [])].join(".")}: ${issue?.message}.`);
  for (const figure of data) if (figure.picture.kind === "graph") checkGraph(figure.picture);
  return data;
}

function checkGraph({ nodes, edges }: Graph): void {
  const ids = new Set<string>();
  for (const { id } of nodes) {
    if (ids.has(id)) throw new Error(`a graph has two nodes with the id ${id}.`);
    ids.add(id);
  }
  const stray = edges.flatMap(({ from, to }) => [from, to]).find((id) => !ids.has(id));
  if (stray !== undefined) throw new Error(`a graph has an edge at ${stray}, which is none of its nodes.`);
}
