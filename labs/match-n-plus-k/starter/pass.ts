import { definePass } from "lamina-nanopass";
import { NoNPlusKGroups, NoOverloadedGroups } from "lamina-nanopass/haskell";

export default definePass({
  name: "match-n-plus-k",
  from: NoOverloadedGroups,
  to: NoNPlusKGroups,
  summary: "Match an n+k pattern.",
  cases: {
    NPlusKGroup: (_group, _context) => {
      throw new Error("TODO: compare, and then subtract");
    },
  },
});
