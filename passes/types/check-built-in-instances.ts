/** The solver has rules of its own for some classes, and a written instance would be a second answer. */

import { WithKinds } from "../../ir/31-with-kinds.ts";
import { Base, Records } from "../../ir/known-names.ts";
import { quoteType } from "../../ir/types/show-type.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import type { AnyModule } from "./solver/classes.ts";
import { classesOf } from "./solver/classes.ts";
import type { Term } from "./terms/term.ts";
import { expose, spine } from "./terms/term.ts";

export const checkBuiltInInstances = definePass({
  name: "check-built-in-instances",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects an instance that the compiler would make by itself.",
  rule: 'data T = T { x :: Int };  instance HasField "x" T Int  ⇒  an error',
  cases: {
    Instance: (decl, context) => {
      if (!isBuiltIn(context, classesOf(context).reader.read(decl.head))) return decl;
      const message = `The instance ${quoteType(decl.head)} cannot be written by hand: that is the compiler's job.`;
      context.recover(decl, "built-in-instance", message);
      return [];
    },
  },
});

/** Whether the compiler already answers for this head, or may have to. */
function isBuiltIn(context: Context<AnyModule>, head: Term): boolean {
  const { name, args } = spine(head);
  if (name !== Records.HasField)
    return name === Base.Typeable || name === Base.KnownSymbol || !classesOf(context).named(name);
  const [label, record] = args.map((arg) => expose(arg));
  const typeName = record && spine(record).name;
  if (typeName === undefined) return true;
  const fields =
    declarationsOf(context)
      .dataType(typeName)
      ?.constructors.flatMap((each) => each.fields) ?? [];
  return fields.some((field) => field.label !== undefined && (label?.kind !== "text" || label.value === field.label));
}
