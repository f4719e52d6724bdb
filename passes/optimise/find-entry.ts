/** Whole-program passes need to know where the program starts, and that no other module can reach into this one. */
import { Core } from "../../ir/optimise/core.ts";
import { bindingsOf } from "../../ir/optimise/support/syntax.ts";
import { entryOf } from "../../ir/shared/module-header.ts";
import { defineWholePass } from "../kit/pass.ts";
import { Imports } from "../shared/services.ts";

export const findEntry = defineWholePass({
  name: "find-entry",
  from: Core,
  to: Core,
  summary: "Records the action that the program runs, or that another module imports this one.",
  rule: "(Module Main …)  ⇒  (Module Main :entry Main.main …)",
  run: (module, context) => {
    if (context.use(Imports).isImported) return { ...module, entry: undefined, imported: true };
    const entry = entryOf(module);
    return bindingsOf(module).some(({ name }) => name === entry) ? { ...module, entry } : module;
  },
});
