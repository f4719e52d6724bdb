/** This makes the program no faster, only easier to read. */
import { defineTopDownPass, usedNames } from "lamina-nanopass";
import { Linear } from "../../languages/emit.ts";

export const dropUnusedLabels = defineTopDownPass({
  name: "drop-unused-labels",
  from: Linear,
  to: Linear,
  optional: true,
  summary: "Removes the labels that nothing jumps to.",
  rule: "a: ret  ⇒  ret",
  environment: () => new Set<string>(),
  cases: {
    Function: (fn, _, walk) => walk.children(fn, usedNames(Linear, fn, "label")),
    Label: (label, used) => (used.has(label.name) ? label : []),
  },
});
