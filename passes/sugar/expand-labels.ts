/** A label means whatever the instance of IsLabel for its text and its type says. */

import { atLabel } from "../../ir/parse/support/build.ts";
import { Records } from "../../ir/shared/known-names.ts";
import { NoFieldAccess } from "../../ir/sugar/no-field-access.ts";
import { NoLabels } from "../../ir/sugar/no-labels.ts";
import { definePass } from "../kit/pass.ts";

export const expandLabels = definePass({
  name: "expand-labels",
  from: NoFieldAccess,
  to: NoLabels,
  summary: "Turns an overloaded label into fromLabel.",
  rule: '#name   ⇒   fromLabel @"name"',
  cases: { Label: ({ label }) => atLabel(Records.fromLabel, label) },
});
