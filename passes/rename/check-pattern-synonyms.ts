/** A synonym's type is inferred from its pattern, so the pattern cannot lead back to it. Its builder may. */
import { Associated } from "../../ir/rename/associated.ts";
import { quoteName } from "../../ir/shared/show-type.ts";
import { defineWholePass } from "../kit/pass.ts";

export const checkPatternSynonyms = defineWholePass({
  name: "check-pattern-synonyms",
  from: Associated,
  to: Associated,
  summary: "Reports a pattern synonym that is defined in terms of itself.",
  rule: "pattern P = Just P   ⇒   an error",
  run: (module, context) => {
    for (const decl of module.decls) {
      const cycle = decl.tag === "Values" && decl.group.recursive ? decl.group.bindings : [];
      const synonym = cycle.find((binding) => binding.tag === "PatternSynonym");
      if (!synonym) continue;
      context.error(
        synonym,
        "recursive-synonym",
        `The pattern synonym ${quoteName(synonym.name)} is defined in terms of itself.`,
      );
    }
    return module;
  },
});
