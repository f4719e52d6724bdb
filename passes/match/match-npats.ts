/**
 * An overloaded literal pattern (an "NPat", in GHC) means whatever the type's instances say it means. The value goes
 * on the left of `==`, which a user's instance can tell from the right, and `-3` is `negate (fromInteger 3)`, which it
 * can tell from `fromInteger (-3)`. The match itself forces nothing: only `==` may.
 */
import { NoLiteralGroups } from "../../ir/match/no-literal-groups.ts";
import { NoOverloadedGroups } from "../../ir/match/no-overloaded-groups.ts";
import { call, FAIL, ifThenElse, variable } from "../../ir/shared/core/build.ts";
import { definePass } from "../kit/pass.ts";

export const matchNPats = definePass({
  name: "match-npats",
  from: NoLiteralGroups,
  to: NoOverloadedGroups,
  summary: "Tests an overloaded literal with its type's own == and negate.",
  rule: "overloaded v == -3: a  ⇒  if v == negate (fromInteger 3) then a else fail",
  cases: {
    OverloadedGroup: ({ subject, value, type, convert, negate, equals, body }, { fresh }) => {
      const magnitude = { tag: "Overloaded", value, type, convert } as const;
      const literal = negate ? call(negate, [magnitude]) : magnitude;
      return ifThenElse(call(equals, [variable(subject), literal]), body, FAIL, fresh);
    },
  },
});
