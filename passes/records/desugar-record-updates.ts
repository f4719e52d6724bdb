/**
 * An update takes its record apart and builds another, with one clause for each constructor that has all the
 * updated fields. If there are several, the new values are named first, so that none is copied.
 *
 * A data constructor gets back the dictionaries that it stored. A pattern synonym is rebuilt by its builder, which
 * may be at a new type and so has dictionaries of its own.
 */

import type { Node } from "../../ir/kit/node.ts";
import { NoUpdates } from "../../ir/records/no-updates.ts";
import { Positional } from "../../ir/records/positional.ts";
import { bind, call, generatedMatch, plainClause, SOME_TYPE, variable, WILDCARD } from "../../ir/shared/core/build.ts";
import { nonExhaustive } from "../../ir/shared/failures.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { freshDictionaries, recordShape } from "./support/record-shapes.ts";

type Expr = Node<NoUpdates, "Expr">;

export const desugarRecordUpdates = definePass({
  name: "desugar-record-updates",
  from: Positional,
  to: NoUpdates,
  summary: "Turns a record update into a match that rebuilds the record.",
  rule: "r { b = y }  ⇒  case r of { C a _ c -> C a y c; _ -> patternMatchFail … }",
  cases: {
    Update: ({ record, fields, constructors, required, dictionaries, span }, context) => {
      const shared: Node<NoUpdates, "Binding">[] = [];
      const share = (label: string, value: Expr): Expr => {
        const name = context.fresh(label);
        shared.push(nameOnce(name, value));
        return variable(name);
      };
      const updated = new Map(
        fields.map(({ label, value }) => [label, constructors.length > 1 ? share(label, value) : value]),
      );

      const clauses: Node<NoUpdates, "Clause">[] = constructors.map((name) => {
        const { labels, provided, builder, isSynonym } = recordShape(context, name);
        const stored = freshDictionaries(context, provided);
        const slots = labels.map((label = "") => {
          const value = updated.get(label);
          if (value) return { pattern: WILDCARD, value };
          const kept = context.fresh(label);
          return { pattern: { tag: "PVar", name: kept } as const, value: variable(kept) };
        });
        const args = slots.map(({ pattern }) => pattern);
        const evidence = isSynonym ? dictionaries : stored.map(variable);
        const rebuilt = call(builder, [...evidence, ...slots.map(({ value }) => value)]);
        return plainClause(
          { tag: "PCon", name, required: isSynonym ? required : [], dictionaries: stored, args },
          rebuilt,
        );
      });

      const declarations = declarationsOf(context);
      const isTotal = constructors.every(
        (name) =>
          declarations.findConstructor(name) && declarations.typeOf(name).constructors.length === constructors.length,
      );
      const failure = nonExhaustive(context.program.file, span, "patterns in record update");
      const body = generatedMatch(record, isTotal ? clauses : [...clauses, plainClause(WILDCARD, failure)]);
      if (shared.length === 0) return body;
      return { tag: "LetGroups", groups: [{ tag: "Group", recursive: false, bindings: shared }], body };
    },
  },
});

function nameOnce(name: string, value: Expr): Node<NoUpdates, "Binding"> {
  if (value.tag !== "Unlifted") return bind(name, value);
  return {
    tag: "BindPattern",
    pattern: { tag: "PBang", pattern: { tag: "PVar", name } },
    type: SOME_TYPE,
    rhs: value.expr,
  };
}
