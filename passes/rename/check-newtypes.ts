/** A newtype is its field at run time, so it has no room for a tag, a second field or a dictionary. */
import { Described } from "../../ir/rename/described.ts";
import { isOrdinary } from "../../ir/rename/support/ordinary.ts";
import { defineWholePass } from "../kit/pass.ts";

export const checkNewtypes = defineWholePass({
  name: "check-newtypes",
  from: Described,
  to: Described,
  summary: "Reports a newtype that is more than one plain field.",
  rule: "newtype T = T Int Int   ⇒   an error",
  run: (module, context) => {
    for (const decl of module.decls) {
      if (decl.tag !== "DataType" || decl.form !== "newtype") continue;
      const [only, other] = decl.constructors;
      const refuse = (rule: string): void =>
        context.error(other ?? only ?? decl, "invalid-newtype", `${rule} Use \`data\` instead.`);
      if (!only || other || only.fields.length !== 1)
        refuse("A newtype has exactly one constructor, with exactly one field.");
      else if (only.fields[0]?.bang) refuse("The field of a newtype cannot be marked strict or lazy.");
      else if (!isOrdinary(only))
        refuse("A newtype's constructor cannot have type variables, a context or a result type of its own.");
    }
    return module;
  },
});
