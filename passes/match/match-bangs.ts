/** A bang evaluates its value and cannot fail, which is a Case with nothing but a fallback. */

import { NoGroups } from "../../ir/match/no-groups.ts";
import { NoViewGroups } from "../../ir/match/no-view-groups.ts";
import { evaluate, variable } from "../../ir/shared/core/build.ts";
import { definePass } from "../kit/pass.ts";

export const matchBangs = definePass({
  name: "match-bangs",
  from: NoViewGroups,
  to: NoGroups,
  summary: "Evaluates the subject of a bang group before its rows go on.",
  rule: "bang v: a  ⇒  case v of _ -> a",
  cases: { BangGroup: ({ subject, body }, { fresh }) => evaluate(fresh("wild"), variable(subject), body) },
});
