/** Names that are declared together must differ. Top-level names are left to collect-definitions. */

import type { Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { bindersOf } from "../../ir/parse/support/binders.ts";
import { NoWildcards } from "../../ir/rename/no-wildcards.ts";
import { unqualified } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { defineWholePass } from "../kit/pass.ts";
import { DEFINED_TWICE, reportRepeats } from "./support/repeats.ts";

export const checkDuplicates = defineWholePass({
  name: "check-duplicates",
  from: NoWildcards,
  to: NoWildcards,
  summary: "Reports a local definition, type variable or field that is given twice.",
  rule: "data T a a = T   ⇒   an error",
  run: (module, context) => {
    forEachNode(NoWildcards, module, (node) => check(node, context));
    const [, second] = module.decls.filter(({ tag }) => tag === "Default");
    if (second) context.error(second, "duplicate-definition", "A module can have only one `default` declaration.");
    return module;
  },
});

function check(node: Node<NoWildcards>, context: Context): void {
  const hasParameters = node.tag === "Data" || node.tag === "TypeSynonym" || node.tag === "ClassBlock";
  const variables = hasParameters ? node.parameters : "variables" in node && node.variables;
  if (variables) reportRepeats(variables, "repeated-variable", "names two type variables here.", context);

  if ("fields" in node) {
    const labels = node.fields.flatMap(({ label, span }) => (label ? { name: unqualified(label), span } : []));
    reportRepeats(labels, "duplicate-field", "is given twice among these fields.", context);
  }

  const block =
    node.tag === "Block" ? node.decls : (node.tag === "ClassBlock" || node.tag === "InstanceBlock") && node.body;
  const bindings = block ? block.filter(({ tag }) => tag === "Function" || tag === "PatternEquation") : [];
  reportRepeats(bindings.flatMap(bindersOf), "duplicate-definition", DEFINED_TWICE, context);
}
