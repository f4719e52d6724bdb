/** They were kept this long to tell `(a + b) * c` from a chain, and `-(1)` from a negative literal. */
import { NoNegation } from "../../ir/sugar/no-negation.ts";
import { NoParentheses } from "../../ir/sugar/no-parentheses.ts";
import { definePass } from "../kit/pass.ts";

export const removeParentheses = definePass({
  name: "remove-parentheses",
  from: NoNegation,
  to: NoParentheses,
  summary: "Drops the parentheses that were written, since the tree now says the same.",
  rule: "(e)   ⇒   e",
  cases: { Parenthesised: ({ expr }) => expr },
});
