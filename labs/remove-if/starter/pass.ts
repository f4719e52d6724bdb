import { definePass } from "lamina-nanopass";
import { NoComprehensions, NoIf } from "lamina-nanopass/haskell";

export default definePass({
  name: "remove-if",
  from: NoComprehensions,
  to: NoIf,
  summary: "Turn a conditional into a match.",
  cases: {
    // The node has a condition, a yes and a no. Import surface and Prim to build the match.
    If: (_node) => {
      throw new Error("TODO: turn the conditional into a match");
    },
  },
});
