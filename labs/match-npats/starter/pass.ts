import { definePass } from "lamina-nanopass";
import { NoLiteralGroups, NoOverloadedGroups } from "lamina-nanopass/haskell";

export default definePass({
  name: "match-npats",
  from: NoLiteralGroups,
  to: NoOverloadedGroups,
  summary: "Match an overloaded literal.",
  cases: {
    OverloadedGroup: (_group, _context) => {
      throw new Error("TODO: compare the subject with the literal");
    },
  },
});
