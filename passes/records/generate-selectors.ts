/**
 * A field label is also a function. It has one clause for each constructor with that field, and throws on the others.
 * The clauses are ordinary record patterns, so a newtype's selector forces nothing and a pattern synonym's selector
 * runs its matcher, with no special case here.
 */

import type { Node, Program } from "../../ir/kit/node.ts";
import { bind, call, lambda, plainClause, SOME_TYPE, text, variable, WILDCARD } from "../../ir/shared/core/build.ts";
import { classify } from "../../ir/shared/group-by.ts";
import { Base } from "../../ir/shared/known-names.ts";
import { Elaborated } from "../../ir/types/elaborated.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { freshDictionaries, recordShape } from "./support/record-shapes.ts";

export const generateSelectors = definePass({
  name: "generate-selectors",
  from: Elaborated,
  to: Elaborated,
  summary: "Defines a function for each field of a record or of a record pattern synonym.",
  rule: "data T = A { x :: t } | B  ⇒  x A{x = v} = v;  x _ = recordSelectionFail …",
  cases: {
    DataType: (type, context) => {
      const fields = type.constructors.flatMap(({ name, fields }) =>
        fields.flatMap(({ label, selector }) => (label && selector ? [{ owner: name, label, selector }] : [])),
      );
      const selectors = classify(type.form === "dictionary" ? [] : fields, ({ selector }) => selector).map((uses) => {
        const owners = uses.map(({ owner }) => owner);
        return defineSelector(
          { ...uses[0], owners, required: 0, isTotal: owners.length === type.constructors.length },
          context,
        );
      });
      return [type, ...selectors];
    },
    Values: (values, context) => {
      const synonyms = values.group.bindings.filter((binding) => binding.tag === "PatternSynonym");
      const selectors = synonyms.flatMap(({ name, fields, required }) =>
        fields.map((field) =>
          defineSelector({ ...field, owners: [name], required: required.length, isTotal: false }, context),
        ),
      );
      return selectors.length === 0 ? values : [values, ...selectors];
    },
  },
});

interface Selector {
  readonly selector: string;
  readonly label: string;
  /** The constructors that have the field. */
  readonly owners: readonly string[];
  /** How many dictionaries a pattern synonym needs in order to match. */
  readonly required: number;
  readonly isTotal: boolean;
}

function defineSelector(field: Selector, context: Context<Program<Elaborated>>): Node<Elaborated, "Decl"> {
  const { selector, label, owners, isTotal } = field;
  const required = freshDictionaries(context, field.required);
  const clauses: Node<Elaborated, "Clause">[] = owners.map((name) => {
    const value = context.fresh(label);
    const dictionaries = freshDictionaries(context, recordShape(context, name).provided);
    const fields = [{ tag: "FieldPattern", label, pattern: { tag: "PVar", name: value } }] as const;
    return plainClause(
      { tag: "PRecord", name, required: required.map(variable), dictionaries, fields },
      variable(value),
    );
  });
  const failure = call(variable(Base.recordSelectionFail), [text(`No match in record selector ${label}`)]);
  if (!isTotal) clauses.push(plainClause(WILDCARD, failure));
  const rhs = lambda(required, { tag: "Clauses", site: { kind: "generated" }, types: [SOME_TYPE], clauses });
  return { tag: "Values", group: { tag: "Group", recursive: false, bindings: [bind(selector, rhs)] } };
}
