/** What the explorer draws beside a pass: each function's control-flow graph, or its interference graph. */
import { type AnyNode, type Figure, illustrate, type Language, type Node, printPretty } from "lamina-nanopass";
import { type Coloured, type Interfering, Live } from "./languages/allocate.ts";
import { Blocks } from "./languages/blocks.ts";
import { buildInterference } from "./passes/allocate/build-interference.ts";
import { colourGraph } from "./passes/allocate/colour-graph.ts";
import { uncoverLive } from "./passes/allocate/uncover-live.ts";
import { dropUnreachableBlocks } from "./passes/blocks/drop-unreachable-blocks.ts";
import { explicateControl } from "./passes/blocks/explicate-control.ts";
import { foldBranches } from "./passes/blocks/fold-branches.ts";
import { threadJumps } from "./passes/blocks/thread-jumps.ts";
import { reachable, successors } from "./support/control-flow.ts";
import { isRegister } from "./support/effects.ts";

function controlFlow(language: Language, fn: Node<Blocks, "Function"> | Node<Live, "Function">): Figure {
  const reached = reachable(fn);
  const blocks = [...fn.blocks];
  const text = (node: AnyNode): string => printPretty(language, node);
  const nodes = blocks.map(([id, block]) => ({
    id,
    label: [
      `${id}:`,
      ...("liveIn" in block ? [`live: ${[...block.liveIn].sort().join(" ")}`] : [...block.body, block.exit].map(text)),
    ].join("\n"),
    colour: id === fn.entry ? "green" : reached.has(id) ? undefined : "grey",
    line: (block.body[0] ?? block.exit).span?.line,
  }));
  const edges = blocks.flatMap(([from, { exit }]) =>
    successors(exit).map((to, i) => ({ from, to, label: exit.tag === "Branch" ? ["yes", "no"][i] : undefined })),
  );
  const caption = "The entry is green, and a block that nothing leads to is grey.";
  return { subject: fn.name, line: fn.span?.line, caption, picture: { kind: "graph", directed: true, nodes, edges } };
}

/** Conflicts with registers are not drawn as edges: every variable that lives across a call has nine. */
function interference(fn: Node<Interfering, "Function"> | Node<Coloured, "Function">): Figure {
  const nodes = [...fn.conflicts].map(([id, others]) => {
    const home = "homes" in fn ? fn.homes.get(id) : undefined;
    if (home) return { id, colour: home.tag === "Slot" ? "grey" : `%${home.name}` };
    return { id, colour: [...others].some(isRegister) ? "amber" : undefined };
  });
  const edges = [...fn.conflicts].flatMap(([from, others]) =>
    [...others].filter((to) => !isRegister(to) && from < to).map((to) => ({ from, to })),
  );
  const caption =
    "homes" in fn
      ? "No edge joins two variables of one register. A grey one is spilled."
      : "An edge joins variables that cannot share a home. An amber one is also barred from some registers.";
  return { subject: fn.name, line: fn.span?.line, caption, picture: { kind: "graph", directed: false, nodes, edges } };
}

const flowGraphs = ({ after }: { after: Node<Blocks, "Program"> }): Figure[] =>
  after.functions.map((fn) => controlFlow(Blocks, fn));

export const figures = [
  illustrate(explicateControl, flowGraphs),
  illustrate(foldBranches, flowGraphs),
  illustrate(threadJumps, flowGraphs),
  illustrate(dropUnreachableBlocks, flowGraphs),
  illustrate(uncoverLive, ({ after }) => after.functions.map((fn) => controlFlow(Live, fn))),
  illustrate(buildInterference, ({ after }) => after.functions.map(interference)),
  illustrate(colourGraph, ({ after }) => after.functions.map(interference)),
];
