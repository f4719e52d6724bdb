/** A negated number stays one literal, so that `-128 :: Int8` is not said to overflow. */
import { Derived } from "../../ir/16-derived.ts";
import { NoNegation } from "../../ir/17-no-negation.ts";
import { Numbers } from "../../ir/known-names.ts";
import { call } from "../../ir/surface/build.ts";
import { definePass } from "../kit/pass.ts";

export const removeNegation = definePass({
  name: "remove-negation",
  from: Derived,
  to: NoNegation,
  summary: "Turns a prefix minus into the Prelude's negate, whatever that name means in the module.",
  rule: "- e   ⇒   negate e",
  cases: {
    Negate: ({ expr }) => {
      const isNumber =
        expr.tag === "Literal" && !expr.negated && (expr.value.tag === "Whole" || expr.value.tag === "Fraction");
      return isNumber ? { tag: "Literal", value: expr.value, negated: true } : call(Numbers.negate, expr);
    },
  },
});
