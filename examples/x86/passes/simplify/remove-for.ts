/** One statement becomes three. The new lets outlive the loop, which does no harm, since names are unique. */
import { definePass } from "lamina-nanopass";
import { Typed } from "../../languages/check.ts";
import { NoFor } from "../../languages/simplify.ts";
import { integer, variable } from "../../support/build.ts";

export const removeFor = definePass({
  name: "remove-for",
  from: Typed,
  to: NoFor,
  summary: "Turns `for` into `while`, with a step that counts.",
  rule: "for i in a..b { s }  ⇒  let i = a; let end = b; while i < end { s } step { i = i + 1; }",
  cases: {
    While: (node) => ({ ...node, step: [] }),
    For: ({ name, from, to, body }, { fresh }) => {
      const end = fresh("end");
      return [
        { tag: "Let", name, type: "int", value: from },
        { tag: "Let", name: end, type: "int", value: to },
        {
          tag: "While",
          test: { tag: "Compare", operator: "<", left: variable(name), right: variable(end) },
          body,
          step: [
            {
              tag: "Assign",
              name,
              value: { tag: "Arithmetic", operator: "+", left: variable(name), right: integer(1n) },
            },
          ],
        },
      ];
    },
  },
});
