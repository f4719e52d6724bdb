/** A conditional evaluates only one of its branches, so `&&` and `||` still stop early. */
import { definePass } from "lamina-nanopass";
import { NoFor, NoLogic } from "../../languages/simplify.ts";

const TRUE = { tag: "Boolean", value: true } as const;
const FALSE = { tag: "Boolean", value: false } as const;

export const removeLogic = definePass({
  name: "remove-logic",
  from: NoFor,
  to: NoLogic,
  summary: "Turns `&&`, `||` and `!` into conditionals.",
  rule: "a && b  ⇒  a ? b : false;    a || b  ⇒  a ? true : b;    !a  ⇒  a ? false : true",
  cases: {
    And: ({ left, right }) => ({ tag: "Conditional", test: left, yes: right, no: FALSE }),
    Or: ({ left, right }) => ({ tag: "Conditional", test: left, yes: TRUE, no: right }),
    Not: ({ operand }) => ({ tag: "Conditional", test: operand, yes: FALSE, no: TRUE }),
  },
});
