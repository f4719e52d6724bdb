/** Data types, synonyms and the remaining top-level declarations. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Attached } from "../../../ir/rename/attached.ts";
import { needsUnsupported } from "../../../ir/shared/extensions.ts";
import { tupleShape } from "../../../ir/shared/names.ts";
import { constructorName } from "./expressions.ts";
import { type Cases, globalName, type Scope, scoped } from "./scope.ts";
import { bindersFor, freeVariables, renameKind, renameSignature } from "./types.ts";

export const declarationCases: Cases<
  "Data" | "Variant" | "TypeSynonym" | "Fixity" | "Complete" | "ForeignImport" | "ForeignExport"
> = {
  Data: (node, scope, walk, context) => ({
    ...node,
    name: globalName(node.name, context),
    parameters: walk.all(node.parameters, scope),
    kind: node.kind && renameKind(node.kind, scope, walk),
    context: walk.all(node.context, scope),
    variants: walk.all(node.variants, scope),
    deriving: node.deriving.map((wanted) => renameSignature(wanted, scope, walk)),
  }),
  // A signature in GADT syntax has variables of its own, even where they are spelt like the type's parameters.
  Variant: (node, scope, walk, context) => {
    const { result, variables: written } = node;
    const variables =
      result && written.length === 0
        ? bindersFor(freeVariables([...node.context, ...node.fields, result]), node)
        : written;
    const variant = scoped(scope, () => walk.children({ ...node, variables }, scope));
    const name = globalName(node.name, context);
    const labelled = scope.top.meanings(name, "value").find((entity) => entity.name === name)?.fields ?? [];
    return { ...variant, name, fields: variant.fields.map((field, i) => ({ ...field, ...labelled[i] })) };
  },
  TypeSynonym: (node, scope, walk, context) => {
    if (isConstraint(node.body, scope)) {
      context.error(node, "unsupported", needsUnsupported("A synonym for a constraint", "ConstraintKinds"));
    }
    return { ...walk.children(node, scope), name: globalName(node.name, context) };
  },
  Fixity: (node, _, __, context) => ({ ...node, names: node.names.map((name) => globalName(name, context)) }),
  Complete: (node, scope, _, context) => ({
    ...node,
    constructors: node.constructors.map((name) => constructorName({ name, span: node.span }, scope, context)),
  }),
  ForeignImport: (node, scope, walk, context) => ({
    ...node,
    name: globalName(node.name, context),
    type: renameSignature(node.type, scope, walk),
  }),
  ForeignExport: (node, scope, walk) => ({
    ...node,
    type: renameSignature(node.type, scope, walk),
    value: walk(node.value, scope),
  }),
};

/** Whether a type, applied to `args`, is a class or a tuple with a class in it. */
function isConstraint(
  type: Node<Attached, "Type">,
  scope: Scope,
  args: readonly Node<Attached, "Type">[] = [],
): boolean {
  if (type.tag === "TypeApp") return isConstraint(type.fn, scope, [type.arg, ...args]);
  if (type.tag !== "TypeCon") return false;
  if (tupleShape(type.name)) return args.some((arg) => isConstraint(arg, scope));
  return scope.top.meanings(type.name, "type").some(({ kind }) => kind === "class");
}
