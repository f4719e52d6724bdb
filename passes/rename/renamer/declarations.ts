/** Data types, synonyms and the remaining top-level declarations. */
import { constructorName } from "./expressions.ts";
import { type Cases, globalName, scoped } from "./scope.ts";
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
    deriving: walk.all(node.deriving, scope),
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
  TypeSynonym: (node, scope, walk, context) => ({
    ...walk.children(node, { ...scope, place: "synonym" }),
    name: globalName(node.name, context),
  }),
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
