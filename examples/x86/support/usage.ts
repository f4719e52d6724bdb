/** How a function uses its variables, for the allocator to choose well among the homes that are safe. */
import { defineService, type Node } from "lamina-nanopass";
import type { Graphed } from "../languages/allocate.ts";
import { loopDepths } from "./control-flow.ts";
import { locationsOf, readBy, writtenBy } from "./effects.ts";
import { ALLOCATABLE } from "./registers.ts";

/** The registers that variables may have, in order of preference. `--registers` shortens the list. */
export const AvailableRegisters = defineService("registers", () => ALLOCATABLE);

/** How often each location is read or written, on the guess that a loop goes round ten times. */
export function spillCosts(fn: Node<Graphed, "Function">): Map<string, number> {
  const costs = new Map<string, number>();
  const depths = loopDepths(fn);
  for (const [label, { body, exit }] of fn.blocks) {
    for (const location of [...body.flatMap((each) => [...readBy(each), ...writtenBy(each)]), ...readBy(exit)])
      costs.set(location, (costs.get(location) ?? 0) + 10 ** (depths.get(label) ?? 0));
  }
  return costs;
}

/** For each variable, the locations that it is moved to or from. A move between two that share a home is free. */
export function movePartners(fn: Node<Graphed, "Function">): Map<string, string[]> {
  const partners = new Map(fn.locals.map((name): [string, string[]] => [name, []]));
  for (const instruction of [...fn.blocks.values()].flatMap(({ body }) => body)) {
    const [from, to] = instruction.tag === "Move" ? locationsOf(instruction.from, instruction.to) : [];
    if (from === undefined || to === undefined) continue;
    partners.get(from)?.push(to);
    partners.get(to)?.push(from);
  }
  return partners;
}

/** For each location, the instruction that first gives it a value. */
export function firstWrites(fn: Node<Graphed, "Function">): Map<string, Node<Graphed, "Instruction">> {
  const instructions = [...fn.blocks.values()].flatMap(({ body }) => body);
  return new Map(
    instructions.toReversed().flatMap((each) => writtenBy(each).map((location) => [location, each] as const)),
  );
}
