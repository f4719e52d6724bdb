/**
 * A view neither tests nor forces: it names a call, and the patterns beneath it decide whether that call ever runs.
 * So `(undefined -> _)` matches anything.
 */
import { NoNPlusKGroups } from "../../ir/match/no-n-plus-k-groups.ts";
import { NoViewGroups } from "../../ir/match/no-view-groups.ts";
import { call, nameValue, variable } from "../../ir/shared/core/build.ts";
import { definePass } from "../kit/pass.ts";

export const matchViews = definePass({
  name: "match-views",
  from: NoNPlusKGroups,
  to: NoViewGroups,
  summary: "Calls a view function once for all the rows of its group.",
  rule: "view r = f v: a  ⇒  let r = f v in a",
  cases: {
    ViewGroup: ({ subject, view, type, result, body }) =>
      nameValue(result, type, call(view, [variable(subject)]), body),
  },
});
