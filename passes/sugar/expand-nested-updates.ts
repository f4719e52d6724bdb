/** Paths that start alike are gathered, so that each record on the way is rebuilt once and no change is lost. */

import type { Node } from "../../ir/kit/node.ts";
import { naming, variable } from "../../ir/parse/support/build.ts";
import { groupBy } from "../../ir/shared/group-by.ts";
import { NoNestedUpdates } from "../../ir/sugar/no-nested-updates.ts";
import { NoTuples } from "../../ir/sugar/no-tuples.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<NoNestedUpdates, "Expr">;
type Change = Pick<Node<NoTuples, "PathBind">, "path" | "span"> & { readonly value: Expr };

export const expandNestedUpdates = definePass({
  name: "expand-nested-updates",
  from: NoTuples,
  to: NoNestedUpdates,
  summary: "Turns an update of a nested field into ordinary updates, one for each level.",
  rule: "r { a.b = v, a.c = w }   ⇒   r { a = r.a { b = v, c = w } }",
  cases: { NestedUpdate: ({ record, updates }, context) => updated(record, updates, context) },
});

function updated(record: Expr, changes: readonly Change[], context: Context): Expr {
  if (record.tag !== "Var" && changes.some(({ path }) => path.length > 1)) {
    const name = context.fresh("r");
    return naming(name, record, updated(variable(name), changes, context));
  }
  const fields = [...groupBy(changes, ({ path }) => path[0]?.label)].map(([label, ofField]) => {
    // A new value for the whole field replaces whatever was done to it before.
    const lastWhole = ofField.findLastIndex(({ path }) => path.length === 1);
    const start: Expr = ofField[lastWhole]?.value ?? { tag: "GetField", record, label };
    const deeper = ofField.slice(lastWhole + 1).map((change) => ({ ...change, path: change.path.slice(1) }));
    return { tag: "FieldBind", label, value: deeper.length > 0 ? updated(start, deeper, context) : start } as const;
  });
  return { tag: "Update", record, fields, owners: changes[0]?.path[0]?.owners ?? [] };
}
