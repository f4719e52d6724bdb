/** Lists and ranges kept their syntax for the sake of type errors and warnings. Nothing needs it now. */

import type { Node } from "../../ir/kit/node.ts";
import { NoFailures } from "../../ir/match/no-failures.ts";
import { NoLists } from "../../ir/match/no-lists.ts";
import { call, con } from "../../ir/shared/core/build.ts";
import { CONS, NIL } from "../../ir/shared/names.ts";
import { definePass } from "../kit/pass.ts";

export const expandLists = definePass({
  name: "expand-lists",
  from: NoFailures,
  to: NoLists,
  summary: "Turns a list into constructors, and a range into a call of its Enum method.",
  rule: "[a, b]  ⇒  a : b : []\n[a .. b]  ⇒  enumFromTo a b",
  cases: {
    List: ({ items }) =>
      items.reduceRight<Node<NoLists, "Expr">>((rest, item) => call(con(CONS), [item, rest]), con(NIL)),
    Range: ({ method, from, next, to }) =>
      call(
        method,
        [from, next, to].filter((bound) => bound !== undefined),
      ),
  },
});
