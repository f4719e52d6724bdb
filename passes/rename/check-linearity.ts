/** Patterns are linear: unlike in Prolog, a variable that occurs twice does not ask for equal values. */

import { forEachNode } from "../../ir/kit/traverse.ts";
import { type Binder, variablesOf } from "../../ir/parse/support/binders.ts";
import { NoWildcards } from "../../ir/rename/no-wildcards.ts";
import { defineWholePass } from "../kit/pass.ts";
import { repeatsIn } from "./support/repeats.ts";

export const checkLinearity = defineWholePass({
  name: "check-linearity",
  from: NoWildcards,
  to: NoWildcards,
  summary: "Reports a variable that one pattern or one equation binds twice.",
  rule: "f x x = x   ⇒   an error",
  run: (module, context) => {
    const check = (binders: readonly Binder[]): void => {
      const complaint = "is bound twice. To ask for equal values, use two names and a guard.";
      for (const [at, message] of repeatsIn(binders, complaint)) context.recover(at, "repeated-variable", message);
    };
    forEachNode(NoWildcards, module, (node) => {
      if (node.tag === "Clause" || node.tag === "Lambda") check(variablesOf(node.patterns));
      if (node.tag === "PatternGuard" || node.tag === "BindResult") check(variablesOf([node.pattern]));
      if (node.tag !== "Synonym") return;
      check(variablesOf([node.pattern]));
      check(node.parameters.map((name) => ({ name, span: node.span })));
    });
    return module;
  },
});
