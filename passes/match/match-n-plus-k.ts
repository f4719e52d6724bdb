/**
 * The pattern `n+k` matches a value of at least k, and binds n to that value less k. It uses `>=` and `-` and no
 * other method. The subtraction is lazy, so it never happens if the row does not use n.
 */

import { NoNPlusKGroups } from "../../ir/match/no-n-plus-k-groups.ts";
import { NoOverloadedGroups } from "../../ir/match/no-overloaded-groups.ts";
import { call, FAIL, ifThenElse, letIn, variable } from "../../ir/shared/core/build.ts";
import { definePass } from "../kit/pass.ts";

export const matchNPlusK = definePass({
  name: "match-n-plus-k",
  from: NoOverloadedGroups,
  to: NoNPlusKGroups,
  summary: "Tests an n+k pattern with >=, and binds n by a lazy subtraction.",
  rule: "n+k v = n + 2: a  ⇒  let k = fromInteger 2 in if v >= k then (let n = v - k in a) else fail",
  cases: {
    NPlusKGroup: ({ subject, k, type, convert, atLeast, minus, difference, body }, { fresh }) => {
      // Naming the constant saves copying `convert`, whose binders would then need renaming.
      const constant = fresh("k");
      const operands = [variable(subject), variable(constant)];
      const test = ifThenElse(call(atLeast, operands), letIn(difference, call(minus, operands), body), FAIL, fresh);
      return letIn(constant, { tag: "Overloaded", value: { tag: "Whole", value: k }, type, convert }, test);
    },
  },
});
