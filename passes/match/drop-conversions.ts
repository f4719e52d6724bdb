/**
 * Converting a number to its own type would go through an Integer or a Rational for nothing. Only the library's
 * types qualify: a user's instances need not bring a value back unchanged.
 */

import { NoConversions } from "../../ir/match/no-conversions.ts";
import { NoLists } from "../../ir/match/no-lists.ts";
import { isKnownNumber } from "../../ir/match/support/constants.ts";
import { lambda, variable } from "../../ir/shared/core/build.ts";
import type { Type } from "../../ir/shared/type-syntax.ts";
import { splitFunctionType, splitTypeApp } from "../../ir/shared/types.ts";
import { definePass } from "../kit/pass.ts";

export const dropConversions = definePass({
  name: "drop-conversions",
  from: NoLists,
  to: NoConversions,
  summary: "Replaces a numeric conversion from a known type to itself by the identity.",
  rule: "(fromIntegral :: Int -> Int)  ⇒  \\x -> x",
  cases: {
    Conversion: ({ type, expr }, { fresh }) => {
      if (!isIdentity(type)) return expr;
      const number = fresh("number");
      return lambda([number], variable(number));
    },
  },
});

function isIdentity(type: Type): boolean {
  const { parameters, result } = splitFunctionType(type);
  const [from, to] = [...parameters, result].map((each) => splitTypeApp(each).name);
  return from !== undefined && from === to && isKnownNumber(from);
}
