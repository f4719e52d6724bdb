/** The match remembers that it was an `if`, so that a type error can still say so. */

import { caseOf, clause, conPattern } from "../../ir/parse/support/build.ts";
import { Prim } from "../../ir/shared/known-names.ts";
import { NoComprehensions } from "../../ir/sugar/no-comprehensions.ts";
import { NoIf } from "../../ir/sugar/no-if.ts";
import { definePass } from "../kit/pass.ts";

const TRUE = conPattern(Prim.True, []);
const FALSE = conPattern(Prim.False, []);

export const removeIf = definePass({
  name: "remove-if",
  from: NoComprehensions,
  to: NoIf,
  summary: "Turns a conditional into a match on Bool.",
  rule: "if c then t else e   ⇒   case c of { True -> t; False -> e }",
  cases: {
    If: ({ condition, yes, no }) => caseOf("if", condition, [clause([TRUE], yes), clause([FALSE], no)]),
  },
});
