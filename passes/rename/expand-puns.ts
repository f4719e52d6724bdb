/** A pun's variable is never qualified, even where its field is. */
import { Imported } from "../../ir/rename/imported.ts";
import { NoPuns } from "../../ir/rename/no-puns.ts";
import { unqualified } from "../../ir/shared/names.ts";
import { definePass } from "../kit/pass.ts";

export const expandPuns = definePass({
  name: "expand-puns",
  from: Imported,
  to: NoPuns,
  summary: "Gives a field that stands alone the variable of the same name.",
  rule: "C { x }   ⇒   C { x = x }",
  cases: {
    Pun: ({ label }) => ({ tag: "FieldBind", label, value: { tag: "Var", name: unqualified(label) } }),
    PPun: ({ label }) => ({ tag: "FieldPattern", label, pattern: { tag: "PVar", name: unqualified(label) } }),
  },
});
