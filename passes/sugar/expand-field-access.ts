/** Which record's field is meant depends on types, so the choice is left to the class HasField. */
import { NoNestedUpdates } from "../../ir/22-no-nested-updates.ts";
import { NoFieldAccess } from "../../ir/23-no-field-access.ts";
import type { Node } from "../../ir/kit/node.ts";
import { Records } from "../../ir/known-names.ts";
import { apply, atLabel, lambda, variable } from "../../ir/surface/build.ts";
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
