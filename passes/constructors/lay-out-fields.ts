/** The layout is all that the optimiser and the code generator need to know about a constructor's fields. */
import { Joined } from "../../ir/match/joined.ts";
import { wordsOf } from "../../ir/shared/representation.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

export const layOutFields = definePass({
  name: "lay-out-fields",
  from: Joined,
  to: Joined,
  summary: "Lists the run-time fields of each constructor, and which of them are always evaluated.",
  rule: "data T = T {-# UNPACK #-} !(a, b) ![a]  ⇒  T has the layout [lazy, lazy, evaluated]",
  cases: {
    Constructor: (owner, context) => ({
      ...owner,
      layout: wordsOf(declarationsOf(context), owner).map((word) => (word === "lazy" ? "lazy" : "evaluated")),
    }),
  },
});
