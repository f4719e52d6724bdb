/**
 * Labels become positions. A construction may be reordered freely, since it evaluates nothing. A pattern may not:
 * `C { b = True, a = True }` looks at `b` first, and never at `a` if `b` is False. So it keeps its written order.
 */

import { Positional } from "../../ir/records/positional.ts";
import { call, WILDCARD } from "../../ir/shared/core/build.ts";
import { failureAt } from "../../ir/shared/failures.ts";
import { Base } from "../../ir/shared/known-names.ts";
import { Elaborated } from "../../ir/types/elaborated.ts";
import { definePass } from "../kit/pass.ts";
import { recordShape } from "./support/record-shapes.ts";

export const orderRecordFields = definePass({
  name: "order-record-fields",
  from: Elaborated,
  to: Positional,
  summary: "Puts the fields of record constructions and patterns in the order of their declaration.",
  rule: "C { c = z, a = x }  ⇒  C x (recordConstructionFail …) z",
  cases: {
    Construct: ({ name, dictionaries, fields, span }, context) => {
      const { labels, builder } = recordShape(context, name);
      const given = new Map(fields.map(({ label, value }) => [label, value]));
      const { file } = context.program;
      const missing = (label: string) =>
        failureAt(Base.recordConstructionFail, file, span, `Missing field in record construction ${label}`);
      return call(builder, [...dictionaries, ...labels.map((label = "") => given.get(label) ?? missing(label))]);
    },
    PRecord: ({ name, required, dictionaries, fields }, context) => {
      const { labels } = recordShape(context, name);
      const given = new Map(fields.map(({ label, pattern }) => [label, pattern]));
      const args = labels.map((label = "") => given.get(label) ?? WILDCARD);
      const order = fields.map(({ label }) => labels.indexOf(label));
      return { tag: "PCon", name, required, dictionaries, args, order };
    },
  },
});
