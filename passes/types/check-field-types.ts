/** One selector serves every constructor that has its field, so they must all agree on its type. */

import { groupBy } from "../../ir/shared/group-by.ts";
import { quoteName } from "../../ir/shared/show-type.ts";
import type { Type } from "../../ir/shared/type-syntax.ts";
import { selectorType } from "../../ir/types/support/selector-type.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { classesOf } from "./solver/classes.ts";
import { Unifier } from "./terms/unify.ts";

export const checkFieldTypes = defineWholePass({
  name: "check-field-types",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects a field that has different types in different constructors.",
  rule: "data T = A { x :: Int } | B { x :: Bool }  ⇒  an error",
  run: (module, context) => {
    const { reader } = classesOf(context);
    const agree = (one: Type | undefined, other: Type | undefined): boolean =>
      one && other ? !new Unifier().unify(reader.read(one), reader.read(other)) : one === other;
    for (const decl of module.decls.filter((each) => each.tag === "DataType")) {
      const uses = decl.constructors.flatMap((owner) => owner.fields.map((field) => ({ owner, field })));
      for (const [label, [first, ...others]] of groupBy(uses, ({ field }) => field.label)) {
        const odd =
          first &&
          others.find(({ owner, field }) => !agree(selectorType(first.owner, first.field), selectorType(owner, field)));
        if (!odd) continue;
        const places = `${quoteName(first.owner.name)} and another in ${quoteName(odd.owner.name)}`;
        context.recover(decl, "field-types-differ", `The field ${quoteName(label)} has one type in ${places}.`);
      }
    }
    return module;
  },
});
