/** The control-flow graph of a function, in any of the languages that have blocks. */

export type Exit =
  | { readonly tag: "Jump"; readonly target: string }
  | { readonly tag: "Branch"; readonly yes: string; readonly no: string }
  | { readonly tag: "Return" };

export interface FlowGraph {
  readonly entry: string;
  readonly blocks: ReadonlyMap<string, { readonly exit: Exit }>;
}

export function successors(exit: Exit): string[] {
  if (exit.tag === "Return") return [];
  return exit.tag === "Jump" ? [exit.target] : [exit.yes, exit.no];
}

export function reachable({ entry, blocks }: FlowGraph): Set<string> {
  const found = new Set([entry]);
  // A loop over a Set also visits what is added on the way.
  for (const label of found) {
    const block = blocks.get(label);
    for (const next of block ? successors(block.exit) : []) found.add(next);
  }
  return found;
}

/** Blocks are in the order of the source, so a loop is all that lies between a label and the last jump back to it. */
export function loopDepths({ blocks }: FlowGraph): Map<string, number> {
  const positions = new Map([...blocks.keys()].map((label, position) => [label, position]));
  const loops = new Map<number, number>();
  for (const [end, { exit }] of [...blocks.values()].entries()) {
    for (const start of successors(exit).map((label) => positions.get(label) ?? end))
      if (start <= end) loops.set(start, end);
  }
  const depthAt = (at: number): number => [...loops].filter(([start, end]) => start <= at && at <= end).length;
  return new Map([...positions].map(([label, position]) => [label, depthAt(position)]));
}
