/** A label means whatever the instance of IsLabel for its text and its type says. */
import { NoFieldAccess } from "../../ir/23-no-field-access.ts";
import { NoLabels } from "../../ir/24-no-labels.ts";
import { Records } from "../../ir/known-names.ts";
import { atLabel } from "../../ir/surface/build.ts";
import { definePass } from "../kit/pass.ts";

export const expandLabels = definePass({
  name: "expand-labels",
  from: NoFieldAccess,
  to: NoLabels,
  summary: "Turns an overloaded label into fromLabel.",
  rule: '#name   ⇒   fromLabel @"name"',
  cases: { Label: ({ label }) => atLabel(Records.fromLabel, label) },
});
