/** A negated number stays one literal, so that `-128 :: Int8` is not said to overflow. */
import { Derived } from "../../ir/derive/derived.ts";
import { call } from "../../ir/parse/support/build.ts";
import { Numbers } from "../../ir/shared/known-names.ts";
import { NoNegation } from "../../ir/sugar/no-negation.ts";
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
