/** Under DuplicateRecordFields a label has several owners, and this is often enough to tell which is meant. */

import { variable } from "../../ir/parse/support/build.ts";
import { HOLE } from "../../ir/shared/names.ts";
import { quoteName, quoteNames } from "../../ir/shared/show-type.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { definePass } from "../kit/pass.ts";
import { labelSets, ownSynonymLabels, synonymLabels } from "./records/labels.ts";

export const checkUpdates = definePass({
  name: "check-updates",
  from: WithKinds,
  to: WithKinds,
  summary: "Keeps the types that have all of an update's fields in one constructor, and rejects it if none has.",
  rule: "r { a = 1, b = 2 }  of S or T  ⇒  r { a = 1, b = 2 }  of T",
  cases: {
    Update: (node, context) => {
      const labels = node.fields.map(({ label }) => label);
      const hasAll = (set: readonly (string | undefined)[]): boolean => labels.every((each) => set.includes(each));
      const owners = node.owners.filter((owner) => labelSets(context, owner).some(hasAll));
      if (owners.length > 0) return { ...node, owners };

      const known = node.owners.flatMap((owner) => labelSets(context, owner).flat());
      const stranger = labels.find((label) => !known.includes(label));
      const synonym =
        node.owners.find((owner) => synonymLabels(context, owner)) ??
        [...context.derive(ownSynonymLabels)].find(([, fields]) => fields.some((field) => field === stranger))?.[0];
      if (stranger !== undefined && synonym !== undefined) {
        const message = `One update cannot mix the fields of the pattern synonym ${quoteName(synonym)} with others.`;
        context.recover(node, "mixed-update", `${message} Write two updates, one after the other.`);
      } else
        context.recover(node, "no-such-constructor", `No constructor has all of the fields ${quoteNames(labels)}.`);
      return variable(HOLE);
    },
  },
});
