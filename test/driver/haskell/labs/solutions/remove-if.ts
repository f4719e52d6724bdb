import { definePass } from "lamina-nanopass";
import { NoComprehensions, NoIf, Prim, surface } from "lamina-nanopass/haskell";

const { caseOf, clause, conPattern, wildcard } = surface;

export default definePass({
  name: "remove-if",
  from: NoComprehensions,
  to: NoIf,
  summary: "Turn a conditional into a match.",
  cases: {
    If: ({ condition, yes, no }) =>
      caseOf("if", condition, [clause([conPattern(Prim.False, [])], no), clause([wildcard], yes)]),
  },
});
