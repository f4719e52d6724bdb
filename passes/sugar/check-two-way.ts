/** A pattern that forgets part of a value, or runs a function on it, cannot be read as an expression. */

import type { Node } from "../../ir/kit/node.ts";
import { forEachChild } from "../../ir/kit/traverse.ts";
import { quoteName } from "../../ir/shared/show-type.ts";
import { NoLambdas } from "../../ir/sugar/no-lambdas.ts";
import { defineWholePass } from "../kit/pass.ts";

const ONE_WAY_FORMS: Readonly<Record<string, string>> = {
  PWild: "a wildcard",
  PAs: "an as-pattern",
  PLazy: "a lazy pattern",
  PView: "a view",
  PNPlusK: "an n+k pattern",
};

export const checkTwoWay = defineWholePass({
  name: "check-two-way",
  from: NoLambdas,
  to: NoLambdas,
  summary: "Reports a pattern synonym that is defined with `=`, though its pattern cannot build a value.",
  rule: "pattern P x = (x, _)   ⇒   an error",
  run: (module, context) => {
    for (const synonym of module.decls.flatMap((decl) => (decl.tag === "Values" ? decl.group.bindings : []))) {
      if (synonym.tag !== "PatternSynonym" || !synonym.twoWay || synonym.builder) continue;
      const check = (part: Node<NoLambdas>): void => {
        const isStray = part.tag === "PVar" && !synonym.parameters.includes(part.name);
        const what = isStray ? `${quoteName(part.name)}, which is not one of its parameters` : ONE_WAY_FORMS[part.tag];
        const problem = what && `${quoteName(synonym.name)} cannot build a value from ${what}.`;
        const advice = "Define it with `<-`, and add a `where` if it should build values too.";
        if (problem) context.recover(part, "one-way-pattern", `${problem} ${advice}`);
        else forEachChild(NoLambdas, part, check);
      };
      check(synonym.pattern);
    }
    return module;
  },
});
