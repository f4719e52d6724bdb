/**
 * In a pattern, `..` binds every field that is in scope and not yet mentioned. In an expression it fills in only
 * those for which there is a local variable. Which those are is for the renamer to say, so here each is an IfBound.
 */

import type { Program } from "../../ir/kit/node.ts";
import type { Binder } from "../../ir/parse/support/binders.ts";
import { NoPuns } from "../../ir/rename/no-puns.ts";
import { NoWildcards } from "../../ir/rename/no-wildcards.ts";
import { definitionsIn } from "../../ir/rename/support/definitions.ts";
import { unqualified } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { Imports } from "../shared/services.ts";
import { lookUp } from "./scope/look-up.ts";
import { TopScope } from "./scope/top-scope.ts";

type PassContext = Context<Program<NoPuns>>;

export const expandRecordWildcards = definePass({
  name: "expand-record-wildcards",
  from: NoPuns,
  to: NoWildcards,
  summary: "Replaces `..` by the fields that it stands for.",
  rule: "f C { x = 0, .. }   ⇒   f C { x = 0, y = y, z = z }",
  cases: {
    PRecord: ({ wildcard, ...record }, context) => {
      const added = (wildcard ? omittedLabels(record, context) : []).map(
        (label) => ({ tag: "FieldPattern", label, pattern: { tag: "PVar", name: label } }) as const,
      );
      return { tag: "PRecord", name: record.name, fields: [...record.fields, ...added] };
    },
    Construct: ({ wildcard, ...record }, context) => {
      const added = (wildcard ? omittedLabels(record, context) : []).map(
        (label) => ({ tag: "IfBound", label }) as const,
      );
      return { tag: "Construct", name: record.name, fields: [...record.fields, ...added] };
    },
  },
});

function scopeOf(context: PassContext): TopScope {
  return new TopScope(context.program, definitionsIn(context.program), context.use(Imports));
}

function omittedLabels(record: Binder & { fields: readonly { label: string }[] }, context: PassContext): string[] {
  const scope = context.derive(scopeOf);
  const mentioned = new Set(record.fields.map(({ label }) => unqualified(label)));
  return (lookUp(scope, record, "value", context)?.fields ?? [])
    .filter(
      ({ label, selector }) => !mentioned.has(label) && scope.anywhere(label).some(({ name }) => name === selector),
    )
    .map(({ label }) => label);
}
