/** Which record's field is meant depends on types, so the choice is left to the class HasField. */

import type { Node } from "../../ir/kit/node.ts";
import { apply, atLabel, lambda, variable } from "../../ir/parse/support/build.ts";
import { Records } from "../../ir/shared/known-names.ts";
import { NoFieldAccess } from "../../ir/sugar/no-field-access.ts";
import { NoNestedUpdates } from "../../ir/sugar/no-nested-updates.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<NoFieldAccess, "Expr">;

export const expandFieldAccess = definePass({
  name: "expand-field-access",
  from: NoNestedUpdates,
  to: NoFieldAccess,
  summary: "Turns the record dot into getField.",
  rule: 'r.a   ⇒   getField @"a" r        (.a.b)   ⇒   \\r -> getField @"b" (getField @"a" r)',
  cases: {
    GetField: ({ record, label }) => getField(record, label),
    Projection: ({ labels }, context) => {
      const record = context.fresh("r");
      return lambda([record], labels.reduce(getField, variable(record)));
    },
  },
});

function getField(record: Expr, label: string): Expr {
  return apply(atLabel(Records.getField, label), record);
}
