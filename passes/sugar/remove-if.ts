/** The match remembers that it was an `if`, so that a type error can still say so. */
import { NoComprehensions } from "../../ir/26-no-comprehensions.ts";
import { NoIf } from "../../ir/27-no-if.ts";
import { Prim } from "../../ir/known-names.ts";
import { caseOf, clause, conPattern } from "../../ir/surface/build.ts";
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
