/** Types. A signature's variables that are not in scope get a `forall`, in the order that they occur. */

import type { AnyNode, Node } from "../../../ir/kit/node.ts";
import { Attached } from "../../../ir/rename/attached.ts";
import type { Renamed } from "../../../ir/rename/renamed.ts";
import { isOn, needsUnsupported } from "../../../ir/shared/extensions.ts";
import { Prim } from "../../../ir/shared/known-names.ts";
import { CONS } from "../../../ir/shared/names.ts";
import { fold } from "../../kit/rewrite.ts";
import { lookUp } from "../scope/look-up.ts";
import { type Cases, isBuiltIn, type Rename, type RenameContext, type Scope, scoped } from "./scope.ts";

type Type = Node<Attached, "Type">;
type TypeBinder = Node<Attached, "TypeBinder">;

export const typeCases: Cases<"TypeCon" | "TypeVar" | "TypeWildcard" | "TypeBinder" | "Kinded" | "Forall"> = {
  TypeCon: (node, { top }, _, context) => {
    if (node.name === "*") return { ...node, name: Prim.Type };
    if (isBuiltIn(node.name) && node.name !== CONS) return node;
    if (
      top.meanings(node.name, "type").length === 0 &&
      isOn(context.program, "DataKinds") &&
      top.meanings(node.name, "value").length + Number(node.name === CONS) > 0
    ) {
      context.error(
        node,
        "unsupported",
        `\`${node.name}\` is a constructor. Lamina supports DataKinds for string literals only.`,
      );
      return node;
    }
    return { ...node, name: lookUp(top, node, "type", context)?.name ?? node.name };
  },
  TypeVar: (node, { types, place }, _, context) => {
    const name = types.find(node.name);
    if (place === "kind") context.error(node, "unsupported", needsUnsupported("A kind variable", "PolyKinds"));
    else if (!name)
      context.error(
        node,
        "not-in-scope",
        `The type variable \`${node.name}\` is not in scope. It must be a parameter of the declaration, or be bound by a \`forall\`.`,
      );
    return { ...node, name: name ?? node.name };
  },
  TypeWildcard: (node, { place }, _, context) => {
    if (place !== "type-argument")
      context.error(node, "unsupported", needsUnsupported("A `_` in a signature", "PartialTypeSignatures"));
    return node;
  },
  TypeBinder: (node, scope, walk) => ({
    ...node,
    kind: node.kind && renameKind(node.kind, scope, walk),
    name: scope.types.bind(node.name),
  }),
  Kinded: (node, scope, walk) => ({ ...node, type: walk(node.type, scope), kind: renameKind(node.kind, scope, walk) }),
  Forall: (node, scope, walk) => scoped(scope, () => walk.children(node, scope)),
};

export function renameKind(kind: Type, scope: Scope, walk: Rename): Node<Renamed, "Type"> {
  return walk(kind, { ...scope, place: "kind" });
}

/** In order of first occurrence. */
export function freeVariables(nodes: readonly AnyNode[]): string[] {
  const freeIn = (node: AnyNode): string[] =>
    fold<Attached, string[]>(Attached, node, (results) => results.flat(), {
      TypeVar: ({ name }) => [name],
      TypeBinder: () => [],
      Kinded: ({ type }, go) => go(type),
      Forall: (type, go) => go.children(type).filter((name) => !type.variables.some((binder) => binder.name === name)),
    });
  return [...new Set(nodes.flatMap(freeIn))];
}

export function unboundVariables(nodes: readonly AnyNode[], scope: Scope): string[] {
  return freeVariables(nodes).filter((name) => !scope.types.find(name));
}

export function bindersFor(names: readonly string[], { span }: AnyNode): TypeBinder[] {
  return names.map((name) => ({ tag: "TypeBinder", name, span }));
}

export function hasExplicitForall(type: Type): type is Node<Attached, "Forall"> {
  return type.tag === "Forall" && type.variables.length > 0;
}

export function quantified(names: readonly string[], type: Type): Type {
  if (names.length === 0) return type;
  const variables = bindersFor(names, type);
  return type.tag === "Forall" && type.variables.length === 0
    ? { ...type, variables }
    : { tag: "Forall", variables, context: [], body: type, span: type.span };
}

/** A signature that starts with `forall` has to bind all its variables itself. */
export function renameSignature(type: Type, scope: Scope, walk: Rename): Node<Renamed, "Type"> {
  return walk(hasExplicitForall(type) ? type : quantified(unboundVariables([type], scope), type), scope);
}

/** Under ScopedTypeVariables the variables of a written `forall` stay in scope, for what the signature describes. */
export function renameScopingSignature(
  type: Type,
  scope: Scope,
  walk: Rename,
  context: RenameContext,
): Node<Renamed, "Type"> {
  const staysInScope = hasExplicitForall(type) && isOn(context.program, "ScopedTypeVariables");
  return staysInScope ? walk.children(type, scope) : renameSignature(type, scope, walk);
}
