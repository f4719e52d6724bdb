/** An optional pass: it stays in one language, and explains itself in remarks. */
import { definePass } from "lamina-nanopass";
import { match } from "ts-pattern";
import { operations } from "../interpreters.ts";
import { Nameless } from "../languages.ts";

export const foldConstants = definePass({
  name: "fold-constants",
  from: Nameless,
  to: Nameless,
  summary: "Does the arithmetic that needs no variable.",
  rule: "(+ 2 3)  ⇒  5\n(if 0 a b)  ⇒  b",
  optional: true,
  cases: {
    Binary: (binary, context) => {
      const { operator, left, right } = binary;
      if (left.tag !== "Number" || right.tag !== "Number") return binary;
      const value = operations[operator](left.value, right.value);
      if (!Number.isFinite(value)) return binary;
      context.remark(binary, `${left.value} ${operator} ${right.value} is always ${value}.`, { value });
      return { tag: "Number", value };
    },
    If: (node) =>
      match(node)
        .with({ test: { tag: "Number", value: 0 } }, ({ no }) => no)
        .with({ test: { tag: "Number" } }, ({ yes }) => yes)
        .otherwise(() => node),
  },
});
