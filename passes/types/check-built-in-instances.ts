/** The solver has rules of its own for some classes, and a written instance would be a second answer. */

import { Base, Records } from "../../ir/shared/known-names.ts";
import { quoteType } from "../../ir/shared/show-type.ts";
import type { Type } from "../../ir/shared/type-syntax.ts";
import { splitTypeApp } from "../../ir/shared/types.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { definePass } from "../kit/pass.ts";
import { type Declarations, declarationsOf } from "../shared/declarations.ts";

export const checkBuiltInInstances = definePass({
  name: "check-built-in-instances",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects an instance that the compiler would make by itself.",
  rule: 'data T = T { x :: Int };  instance HasField "x" T Int  ⇒  an error',
  cases: {
    Instance: (decl, context) => {
      if (!isBuiltIn(decl.head, declarationsOf(context))) return decl;
      const message = `The instance ${quoteType(decl.head)} cannot be written by hand: that is the compiler's job.`;
      context.recover(decl, "built-in-instance", message);
      return [];
    },
  },
});

function isBuiltIn(head: Type, declarations: Declarations): boolean {
  const { name = "", args } = splitTypeApp(declarations.expandSynonyms(head));
  if (name !== Records.HasField) return [Base.Typeable, Base.KnownSymbol, "~"].includes(name);
  const [label, record] = args;
  const typeName = record && splitTypeApp(record).name;
  if (typeName === undefined) return true;
  const fields = declarations.dataType(typeName)?.constructors.flatMap((each) => each.fields) ?? [];
  return fields.some((field) => field.label && (label?.tag !== "TypeString" || label.value === field.label));
}
