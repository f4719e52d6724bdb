/** Bottom-up: each case gets its node with the children already rewritten. The other forms need no case. */
import { definePass } from "lamina-nanopass";
import { NoLogic, Surface } from "../languages.ts";

const FALSE = { tag: "Number", value: 0 } as const;
const TRUE = { tag: "Number", value: 1 } as const;

export const removeLogic = definePass({
  name: "remove-logic",
  from: Surface,
  to: NoLogic,
  summary: "Turns `and` and `not` into `if`.",
  rule: "(and a b)  ⇒  (if a b 0)\n(not a)  ⇒  (if a 0 1)",
  cases: {
    And: ({ left, right }) => ({ tag: "If", test: left, yes: right, no: FALSE }),
    Not: ({ operand }) => ({ tag: "If", test: operand, yes: FALSE, no: TRUE }),
  },
});
