import { definePass } from "lamina-nanopass";
import { NoConstructorGroups, NoLiteralGroups } from "lamina-nanopass/haskell";

export default definePass({
  name: "match-literals",
  from: NoConstructorGroups,
  to: NoLiteralGroups,
  summary: "Match primitive literals.",
  cases: {
    // Each of the group's branches has a kind, a value and a body.
    LiteralGroup: (_group, _context) => {
      throw new Error("TODO: make a switch, or a chain of comparisons");
    },
  },
});
