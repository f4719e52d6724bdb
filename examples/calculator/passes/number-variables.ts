/** Top-down: the names in scope are handed down, and each case says how to go on below its node. */
import { defineTopDownPass } from "lamina-nanopass";
import { Nameless, NoLogic } from "../languages.ts";

export const numberVariables = defineTopDownPass({
  name: "number-variables",
  from: NoLogic,
  to: Nameless,
  summary: "Replaces each variable by the position of its binding.",
  rule: "(let x a (let y b x))  ⇒  (bind a (bind b (slot 0)))",
  environment: (): readonly string[] => [],
  cases: {
    Let: ({ name, value, body }, scope, walk) => ({
      tag: "Bind",
      value: walk(value, scope),
      body: walk(body, [...scope, name]),
    }),
    Variable: (variable, scope, _walk, context) => {
      const index = scope.lastIndexOf(variable.name);
      if (index < 0) context.error(variable, "unbound", `No let binds ${variable.name}.`);
      return { tag: "Slot", index };
    },
  },
});
