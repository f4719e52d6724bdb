/** The homes go down as the environment. */
import { defineTopDownPass, type Node } from "lamina-nanopass";
import { Allocated, Coloured } from "../../languages/allocate.ts";

export const assignHomes = defineTopDownPass({
  name: "assign-homes",
  from: Coloured,
  to: Allocated,
  summary: "Puts each variable's home in its place.",
  rule: "addq x, y  ⇒  addq %rcx, slot[0]",
  environment: (): ReadonlyMap<string, Node<Coloured, "Home">> => new Map(),
  cases: {
    Function: (fn, _, walk) => {
      const { name, entry, blocks } = walk.children(fn, fn.homes);
      return { tag: "Function", name, entry, blocks };
    },
    Variable: ({ name, span }, homes) => {
      const home = homes.get(name);
      if (!home) throw new Error(`${name} has no home`);
      return { ...home, span };
    },
  },
});
