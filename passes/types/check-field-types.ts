/** One selector serves every constructor that has its field, so they must all agree on its type. */
import { WithKinds } from "../../ir/31-with-kinds.ts";
import type { Type } from "../../ir/haskell/type-syntax.ts";
import { selectorType } from "../../ir/types/selector-type.ts";
import { quoteName } from "../../ir/types/show-type.ts";
import { definePass } from "../kit/pass.ts";
import { classesOf } from "./solver/classes.ts";
import { Unifier } from "./terms/unify.ts";

export const checkFieldTypes = definePass({
  name: "check-field-types",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects a field that has different types in different constructors.",
  rule: "data T = A { x :: Int } | B { x :: Bool }  ⇒  an error",
  cases: {
    DataType: (decl, context) => {
      const { reader } = classesOf(context);
      const agree = (one: Type | undefined, other: Type | undefined): boolean =>
        one && other ? !new Unifier().unify(reader.read(one), reader.read(other)) : one === other;
      const earliest = new Map<string, { owner: string; type: Type | undefined }>();
      for (const owner of decl.constructors.length > 1 ? decl.constructors : []) {
        for (const field of owner.fields) {
          if (field.label === undefined) continue;
          const type = selectorType(owner, field);
          const first = earliest.get(field.label);
          if (!first) earliest.set(field.label, { owner: owner.name, type });
          else if (!agree(first.type, type)) {
            const places = `${quoteName(first.owner)} and another in ${quoteName(owner.name)}`;
            context.recover(
              decl,
              "field-types-differ",
              `The field ${quoteName(field.label)} has one type in ${places}.`,
            );
          }
        }
      }
      return decl;
    },
  },
});
