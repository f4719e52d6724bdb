/** Names that are bound together must differ. Top-level names are left to collect-definitions. */
import { NoWildcards } from "../../ir/08-no-wildcards.ts";
import { unqualified } from "../../ir/haskell/names.ts";
import type { Node, Span } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { type Binder, bindersOf, variablesOf } from "../../ir/surface/binders.ts";
import type { Context } from "../kit/context.ts";
import { defineWholePass } from "../kit/pass.ts";
import { DEFINED_TWICE, reportRepeats } from "./support/repeats.ts";

export const checkDuplicates = defineWholePass({
  name: "check-duplicates",
  from: NoWildcards,
  to: NoWildcards,
  summary: "Reports a variable, local definition, type variable or field that is given twice.",
  rule: "f x x = x   ⇒   an error",
  run: (module, context) => {
    forEachNode(NoWildcards, module, (node) => check(node, context));
    const [, second] = module.decls.filter(({ tag }) => tag === "Default");
    if (second) context.error(second, "duplicate-definition", "A module can have only one `default` declaration.");
    return module;
  },
});

function check(node: Node<NoWildcards>, context: Context): void {
  const variables = (binders: readonly Binder[]): void =>
    reportRepeats(
      binders,
      "repeated-variable",
      "is bound twice. To ask for equal values, use two names and a guard.",
      context,
    );
  const typeVariables = (binders: readonly Binder[]): void =>
    reportRepeats(binders, "repeated-variable", "names two type variables here.", context);
  const fields = (labelled: readonly { label?: string; span?: Span }[]): void => {
    const labels = labelled.flatMap(({ label, span }) =>
      label === undefined ? [] : { name: unqualified(label), span },
    );
    reportRepeats(labels, "duplicate-field", "is given twice among these fields.", context);
  };
  const definitions = (decls: readonly Node<NoWildcards, "Decl">[]): void => {
    const bindings = decls.filter(({ tag }) => tag === "Function" || tag === "PatternEquation");
    reportRepeats(bindings.flatMap(bindersOf), "duplicate-definition", DEFINED_TWICE, context);
  };
  if (node.tag === "Clause" || node.tag === "Lambda") variables(variablesOf(node.patterns));
  if (node.tag === "PatternGuard" || node.tag === "BindResult" || node.tag === "Synonym")
    variables(variablesOf([node.pattern]));
  if (node.tag === "Synonym") variables(node.parameters.map((name) => ({ name, span: node.span })));
  if (node.tag === "Data" || node.tag === "TypeSynonym" || node.tag === "ClassBlock") typeVariables(node.parameters);
  if ("variables" in node) typeVariables(node.variables);
  if ("fields" in node) fields(node.fields);
  if (node.tag === "Block") definitions(node.decls);
  if (node.tag === "ClassBlock" || node.tag === "InstanceBlock") definitions(node.body);
}
