/** Chaitin's rule (1981). After a move the two sides hold the same value, so that alone does not keep them apart. */
import { definePass } from "lamina-nanopass";
import { Interfering, Live } from "../../languages/allocate.ts";
import { locationsOf, writtenBy } from "../../support/effects.ts";

export const buildInterference = definePass({
  name: "build-interference",
  from: Live,
  to: Interfering,
  summary: "Builds the graph of the variables that cannot share a home, with each other or with a register.",
  rule: "addq a, x  # {x y}  ⇒  x conflicts with y",
  cases: {
    Function: (fn) => {
      const conflicts = new Map(fn.locals.map((name) => [name, new Set<string>()]));
      for (const { instruction, liveAfter } of [...fn.blocks.values()].flatMap(({ body }) => body)) {
        const [copied] = instruction.tag === "Move" ? locationsOf(instruction.from) : [];
        for (const written of writtenBy(instruction)) {
          for (const live of liveAfter) {
            if (live === written || live === copied) continue;
            conflicts.get(written)?.add(live);
            conflicts.get(live)?.add(written);
          }
        }
      }
      return { ...fn, conflicts };
    },
  },
});
