/**
 * An update may change a record's type: `r { payload = show x }` can turn a `Box Int` into a `Box String`.
 * It may not change a variable that something it keeps still mentions. What it keeps, in any constructor that has
 * all the updated fields, are the other fields, the context and the GADT equalities.
 *
 * Two traps: looking at one constructor is not enough, and a synonym may drop a variable that it is given.
 */

import type { Node } from "../../ir/kit/node.ts";
import { displayName } from "../../ir/shared/names.ts";
import { quoteName, quoteType } from "../../ir/shared/show-type.ts";
import type { Constructor, Type } from "../../ir/shared/type-syntax.ts";
import { freeTypeVariables, typeCon, typeVar } from "../../ir/shared/types.ts";
import { WithFixedVariables } from "../../ir/types/with-fixed-variables.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

/** The types in a constructor that an update leaves as they are, each with words for a message. */
function keptBy(owner: Constructor, labels: readonly (string | undefined)[]): { type: Type; what: string }[] {
  const name = quoteName(owner.name);
  const fields = owner.fields.filter(({ label }) => !labels.includes(label));
  const equalities = owner.equalities.map(({ variable, type }) => typeCon("~", typeVar(variable), type));

  return [
    ...fields.map(({ type, label = "" }) => ({
      type,
      what: `the field ${quoteName(label)} of ${name}, which is not updated`,
    })),
    ...owner.context.map((type) => ({ type, what: `the constraint ${quoteType(type)} of ${name}` })),
    ...equalities.map((type) => ({ type, what: `the equality ${quoteType(type)} of ${name}` })),
  ];
}

export const computeFixedTyvars = definePass({
  name: "compute-fixed-tyvars",
  from: WithKinds,
  to: WithFixedVariables,
  summary: "Finds the constructors that a record update can rebuild, and the type variables that it cannot change.",
  rule: "data T a b = K { x :: a, y :: b };  r { x = e }  ⇒  r { x = e }  for K, fixing b",
  cases: {
    Update: ({ record, fields, owners, span }, context) => {
      const declarations = declarationsOf(context);
      const labels = fields.map(({ label }) => label);
      const targets = owners.map((name): Node<WithFixedVariables, "UpdateTarget"> => {
        const declared = declarations.dataType(name);
        const relevant = declared?.constructors.filter((each) =>
          labels.every((label) => each.fields.some((field) => field.label === label)),
        );
        if (!declared || !relevant?.length) return { tag: "SynonymTarget", name };

        const kept = relevant.flatMap((each) => keptBy(each, labels));
        const fixed = declared.parameters.flatMap(({ name: variable }) => {
          const cause = kept.find(({ type }) =>
            freeTypeVariables(declarations.expandSynonyms(type)).includes(variable),
          );
          return cause ? [{ variable, because: `it occurs in ${cause.what}` }] : [];
        });
        const constructors = relevant.map((each) => each.name);
        const reasons = fixed.map(({ variable, because }) => `${quoteName(variable)} is fixed, because ${because}.`);
        context.remark({ span }, reasons.join(" ") || `No type variable of ${quoteName(name)} is fixed.`, {
          constructors: constructors.map(displayName),
          fixed: fixed.map(({ variable }) => displayName(variable)),
        });
        return { tag: "DataTarget", name, constructors, fixed };
      });
      return { tag: "Update", record, fields, targets };
    },
  },
});
