/** A bang evaluates its value and cannot fail, which is a Case with nothing but a fallback. */
import { NoViewGroups } from "../../ir/52-no-view-groups.ts";
import { NoGroups } from "../../ir/53-no-groups.ts";
import { evaluate, variable } from "../../ir/match/build.ts";
import { definePass } from "../kit/pass.ts";

export const matchBangs = definePass({
  name: "match-bangs",
  from: NoViewGroups,
  to: NoGroups,
  summary: "Evaluates the subject of a bang group before its rows go on.",
  rule: "bang v: a  ⇒  case v of _ -> a",
  cases: { BangGroup: ({ subject, body }, { fresh }) => evaluate(fresh("wild"), variable(subject), body) },
});
