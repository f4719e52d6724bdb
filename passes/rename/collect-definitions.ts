/** Top-level names are in scope everywhere in their module, so they are all found before any use is resolved. */

import { Catalogued } from "../../ir/rename/catalogued.ts";
import { NoWildcards } from "../../ir/rename/no-wildcards.ts";
import { definitionsIn } from "../../ir/rename/support/definitions.ts";
import { namespaceOf } from "../../ir/rename/support/tables.ts";
import { isOn, needsExtension } from "../../ir/shared/extensions.ts";
import { groupBy } from "../../ir/shared/group-by.ts";
import { definePass } from "../kit/pass.ts";
import { DEFINED_TWICE, reportRepeats } from "./support/repeats.ts";

export const collectDefinitions = definePass({
  name: "collect-definitions",
  from: NoWildcards,
  to: Catalogued,
  summary: "Lists everything that the module defines, under its global name.",
  rule: "data T = C { x :: Int }   ⇒   type M.T; constructor M.C of M.T; field M.x of M.T",
  cases: {
    Module: (module, context) => {
      const definitions = definitionsIn(module);
      for (const namesakes of groupBy(definitions, (each) => `${namespaceOf(each)} ${each.word}`).values()) {
        const areAll = (kind: string): boolean => namesakes.every((each) => each.kind === kind);
        if (areAll("field") && isOn(module, "DuplicateRecordFields")) continue;
        const complaint = areAll("field")
          ? `is a field of two types. ${needsExtension("That", "DuplicateRecordFields")}`
          : areAll("value")
            ? DEFINED_TWICE
            : "is defined twice.";
        reportRepeats(
          namesakes.map(({ word, span }) => ({ name: word, span })),
          "duplicate-definition",
          complaint,
          context,
        );
      }
      return { ...module, definitions };
    },
  },
});
