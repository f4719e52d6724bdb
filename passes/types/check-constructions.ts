/** A field that is left out holds an error. That does no harm until it is used, unless the field is strict. */

import { inWords, quoteName } from "../../ir/shared/show-type.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { definePass } from "../kit/pass.ts";
import { fieldSlots, type Slot } from "./records/labels.ts";

function listed(slots: readonly Slot[], adjective: string): string {
  const labels = slots.flatMap(({ label }) => (label === undefined ? [] : [quoteName(label)]));
  return `its ${adjective}field${slots.length === 1 ? "" : "s"} ${inWords(labels)}`.trimEnd();
}

export const checkConstructions = definePass({
  name: "check-constructions",
  from: WithKinds,
  to: WithKinds,
  summary: "Warns of a record construction that leaves a field out, and rejects it if the field is strict.",
  rule: "Point { x = 1 }  ⇒  a warning: y is missing",
  cases: {
    Construct: (node, context) => {
      const given = new Set<string | undefined>(node.fields.map(({ label }) => label));
      const missing = fieldSlots(context, node.name).filter(({ label }) => !given.has(label));
      const strict = missing.filter(({ isStrict }) => isStrict);
      const name = quoteName(node.name);
      if (strict.length > 0) {
        context.recover(node, "missing-strict-field", `${name} cannot be built without ${listed(strict, "strict ")}.`);
      } else if (missing.length > 0) {
        context.warn(node, "missing-fields", `${name} is built without ${listed(missing, "")}.`);
      }
      return node;
    },
  },
});
