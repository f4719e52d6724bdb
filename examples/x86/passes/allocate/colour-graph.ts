/**
 * Optimistic colouring, after Chaitin (1982) and Briggs, Cooper and Torczon (1994).
 *
 * 1. A variable with fewer neighbours than there are registers can always have one. Take it out of the graph.
 * 2. If there is none, take out the one that is cheapest to spill for the neighbours that it has. It may yet be lucky.
 * 3. Put them back, the last first. Each gets a register that no neighbour has, that of a move's partner if it can.
 * 4. If none is left, it is spilled to a slot. x86 can work on memory, so the code need not be rewritten for that.
 */
import { defineTopDownPass, type Node } from "lamina-nanopass";
import { Coloured, Graphed } from "../../languages/allocate.ts";
import { register } from "../../support/build.ts";
import type { Register } from "../../support/registers.ts";
import { AvailableRegisters, firstWrites, movePartners, spillCosts } from "../../support/usage.ts";

type Fn = Node<Graphed, "Function">;
type Home = Node<Coloured, "Home">;

/** Steps 1 and 2. */
function removalOrder(fn: Fn, registers: readonly Register[], costs: ReadonlyMap<string, number>): string[] {
  const rivals = new Set([...fn.locals, ...registers.map((name) => `%${name}`)]);
  const graph = new Map(
    fn.locals.map((name) => [name, new Set([...(fn.conflicts.get(name) ?? [])].filter((each) => rivals.has(each)))]),
  );
  const degree = (name: string): number => graph.get(name)?.size ?? 0;
  const price = (name: string): number => (costs.get(name) ?? 0) / degree(name);
  const order: string[] = [];
  while (graph.size > 0) {
    const names = [...graph.keys()];
    const name =
      names.find((each) => degree(each) < registers.length) ?? names.reduce((a, b) => (price(b) < price(a) ? b : a));
    for (const neighbour of graph.get(name) ?? []) graph.get(neighbour)?.delete(name);
    graph.delete(name);
    order.push(name);
  }
  return order;
}

const addressOf = (home: Home): string => (home.tag === "Slot" ? `slot ${home.index}` : `%${home.name}`);

/** Steps 3 and 4, for one variable. */
function chooseHome(registers: readonly Register[], taken: ReadonlySet<string>, wished: readonly string[]): Home {
  const free = registers.filter((name) => !taken.has(`%${name}`));
  const name = free.find((each) => wished.includes(`%${each}`)) ?? free[0];
  if (name) return register(name);
  let index = 0;
  while (taken.has(`slot ${index}`)) index++;
  return { tag: "Slot", index };
}

function wording(name: string, home: Home, wished: readonly string[]): string {
  const address = addressOf(home);
  if (home.tag === "Slot") return `${name} is spilled to ${address}: its neighbours have every register.`;
  return `${name} gets ${address}: ${wished.includes(address) ? "that saves a move" : "it is the first that is free"}.`;
}

export const colourGraph = defineTopDownPass({
  name: "colour-graph",
  from: Graphed,
  to: Coloured,
  summary: "Gives each variable a register that none of its neighbours has, or else a slot of the frame.",
  rule: "x conflicts with {y %rcx}  ⇒  y lives in %rcx; x lives in %rdx",
  environment: ({ use }) => use(AvailableRegisters),
  cases: {
    Function: (fn, registers, _, { remark }) => {
      const [costs, partners, writes] = [spillCosts(fn), movePartners(fn), firstWrites(fn)];
      const homes = new Map<string, Home>();
      /** A register stands for itself. */
      const addresses = (locations: Iterable<string> = []): string[] =>
        [...locations].map((location) => {
          const home = homes.get(location);
          return home ? addressOf(home) : location;
        });
      for (const name of removalOrder(fn, registers, costs).reverse()) {
        const wished = addresses(partners.get(name));
        const home = chooseHome(registers, new Set(addresses(fn.conflicts.get(name))), wished);
        homes.set(name, home);
        const data = {
          variable: name,
          home: addressOf(home),
          neighbours: fn.conflicts.get(name)?.size,
          cost: costs.get(name),
        };
        if (costs.has(name)) remark(writes.get(name), wording(name, home, wished), data);
      }
      return { ...fn, homes };
    },
  },
});
