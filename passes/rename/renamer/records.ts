/** Fields. A label stays a bare word, and a local variable never hides one. */

import { didYouMean } from "../../../ir/kit/nearest.ts";
import type { Span } from "../../../ir/kit/node.ts";
import type { Binder } from "../../../ir/parse/support/binders.ts";
import { variable } from "../../../ir/parse/support/build.ts";
import { isOn } from "../../../ir/shared/extensions.ts";
import { moduleOf, unqualified } from "../../../ir/shared/names.ts";
import { whyAmbiguous } from "../scope/look-up.ts";
import { constructorName } from "./expressions.ts";
import { type Cases, isBuiltIn, type RenameContext, type Scope } from "./scope.ts";

interface Labelled {
  readonly label: string;
  readonly span?: Span | undefined;
}

export const recordCases: Cases<
  "Construct" | "PRecord" | "FieldBind" | "IfBound" | "FieldPattern" | "Update" | "PathBind"
> = {
  Construct: (node, scope, walk, context) => {
    const fields = node.fields.filter(({ tag, label }) => tag === "FieldBind" || scope.values.find(label));
    return { ...node, name: recordConstructor(node, scope, context), fields: walk.all(fields, scope) };
  },
  PRecord: (node, scope, walk, context) => ({
    ...node,
    name: recordConstructor(node, scope, context),
    fields: walk.all(node.fields, scope),
  }),
  FieldBind: (node, scope, walk) => ({ ...walk.children(node, scope), label: unqualified(node.label) }),
  IfBound: ({ label }, scope) => ({ tag: "FieldBind", label, value: variable(scope.values.find(label) ?? label) }),
  FieldPattern: (node, scope, walk) => ({ ...walk.children(node, scope), label: unqualified(node.label) }),
  Update: (node, scope, walk, context) => {
    const [owners = []] = node.fields.map((field) => ownersOf(field, scope, context));
    return { ...walk.children(node, scope), owners };
  },
  PathBind: ({ path, value, span }, scope, walk, context) => ({
    tag: "PathBind",
    path: path.map((label) => ({ label: unqualified(label), owners: ownersOf({ label, span }, scope, context) })),
    value: walk(value, scope),
  }),
};

/** The constructor says which field each label means, so here a label is never ambiguous. */
function recordConstructor(
  record: Binder & { fields: readonly Labelled[] },
  scope: Scope,
  context: RenameContext,
): string {
  const [entity, rival] = scope.top.meanings(record.name, "value");
  const selectors = new Map(entity?.fields?.map(({ label, selector }) => [label, selector]));
  for (const field of (entity && !rival) || isBuiltIn(record.name) ? record.fields : []) {
    const label = unqualified(field.label);
    const selector = selectors.get(label);
    if (!selector) {
      context.error(
        field,
        "not-a-field",
        `\`${record.name}\` has no field \`${label}\`.${didYouMean(label, selectors.keys())}`,
      );
    } else if (!scope.top.anywhere(label).some(({ name }) => name === selector)) {
      context.error(
        field,
        "not-in-scope",
        `The field \`${label}\` of \`${record.name}\` is not in scope. Import it along with the constructor.`,
      );
    }
  }
  return constructorName(record, scope, context);
}

function ownersOf({ label, span }: Labelled, { top }: Scope, context: RenameContext): string[] {
  const meanings = top.meanings(label, "value");
  const fields = meanings.filter(({ kind }) => kind === "field");
  if (fields.length === 0) {
    const labels = top.everything(moduleOf(label)).flatMap(({ kind, word }) => (kind === "field" ? word : []));
    const problem =
      meanings.length > 0
        ? `\`${label}\` is not a field of a record, so it cannot be updated.`
        : `There is no field \`${label}\` in scope.`;
    context.error({ span }, "not-a-field", `${problem}${didYouMean(unqualified(label), labels)}`);
  } else if (fields.length > 1 && !isOn(context.program, "DuplicateRecordFields")) {
    context.error({ span }, "ambiguous-name", whyAmbiguous(label, fields, top));
  }
  return fields.flatMap(({ owner }) => owner ?? []);
}
