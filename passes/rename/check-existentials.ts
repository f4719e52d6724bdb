/** Whether a constructor goes beyond Haskell 2010 shows in its description, and not in the syntax that declared it. */
import { Described } from "../../ir/rename/described.ts";
import { isOrdinary } from "../../ir/rename/support/ordinary.ts";
import { isOn, needsExtension } from "../../ir/shared/extensions.ts";
import { defineWholePass } from "../kit/pass.ts";

export const checkExistentials = defineWholePass({
  name: "check-existentials",
  from: Described,
  to: Described,
  summary: "Reports a constructor that hides or refines a type, where no extension allows that.",
  rule: "data T = forall a. K a   ⇒   an error, under NoExistentialQuantification",
  run: (module, context) => {
    if (isOn(module, "ExistentialQuantification") || isOn(module, "GADTs")) return module;
    const what = "A constructor with type variables, a context or a result type of its own";
    for (const each of module.decls.flatMap((decl) => (decl.tag === "DataType" ? decl.constructors : []))) {
      const extension = each.equalities.length > 0 ? "GADTs" : "ExistentialQuantification";
      if (!isOrdinary(each)) context.error(each, "missing-extension", needsExtension(what, extension));
    }
    return module;
  },
});
