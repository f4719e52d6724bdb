/** A field that is left out holds an error. That does no harm until it is used, unless the field is strict. */
import { WithKinds } from "../../ir/31-with-kinds.ts";
import { isStrictField } from "../../ir/haskell/type-tables.ts";
import { inWords, quoteName } from "../../ir/types/show-type.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { synonymLabels } from "./records/synonym-labels.ts";

interface Slot {
  readonly label?: string | undefined;
  readonly isStrict: boolean;
}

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
      const declared = declarationsOf(context).findConstructor(node.name);
      const slots: readonly Slot[] = declared
        ? declared.fields.map((field) => ({ label: field.label, isStrict: isStrictField(declared, field) }))
        : (synonymLabels(context, node.name) ?? []).map((label) => ({ label, isStrict: false }));
      const given = new Set<string | undefined>(node.fields.map(({ label }) => label));
      const missing = slots.filter(({ label }) => !given.has(label));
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
