/** Bindings, at the top level and in a `let` or `where`. */

import type { Node } from "../../../ir/kit/node.ts";
import { type Binder, bindersOf, variablesOf } from "../../../ir/parse/support/binders.ts";
import type { Attached } from "../../../ir/rename/attached.ts";
import { ARROW } from "../../../ir/shared/names.ts";
import { whereToImport } from "../scope/look-up.ts";
import {
  type Cases,
  globalName,
  inside,
  isBuiltIn,
  nameOfBinder,
  type RenameContext,
  type Scope,
  scoped,
} from "./scope.ts";
import { freeVariables, hasExplicitForall, quantified, renameScopingSignature, renameSignature } from "./types.ts";

type Type = Node<Attached, "Type">;

export const bindingCases: Cases<"Values" | "Group" | "Bind" | "BindPattern" | "PatternSynonym"> = {
  Values: (node, scope, walk, context) => {
    const declared = ({ name }: Binder): string => globalName(name, context);
    return { ...node, group: walk.children(node.group, { ...scope, declared }) };
  },
  // All of a group's binders come into scope at once. The form that holds the group ends their scope.
  Group: (node, scope, walk) => {
    const names = new Map(node.bindings.flatMap(bindersOf).map(({ name }) => [name, scope.values.bind(name)]));
    const declared = ({ name }: Binder): string => names.get(name) ?? name;
    const fixities = node.fixities.map((fixity) => ({ ...fixity, name: declared(fixity) }));
    return { ...walk.children(node, { ...scope, declared }), fixities };
  },
  Bind: (node, scope, walk, context) =>
    scoped(scope, () => ({
      ...node,
      name: nameOfBinder(node, scope),
      signature: node.signature && renameScopingSignature(node.signature, inside(scope), walk, context),
      rhs: walk(node.rhs, inside(scope)),
    })),
  BindPattern: (node, scope, walk, context) =>
    scoped(scope, () => ({
      ...node,
      signatures: node.signatures.map((each) => ({
        name: nameOfBinder(each, scope),
        type: renameSignature(each.type, scope, walk),
      })),
      rhs: walk(node.rhs, inside(scope)),
      pattern: walk(checkNotFunction(node.pattern, scope, context), scope),
    })),
  PatternSynonym: (node, outer, walk, context) => {
    const [scope, name] = [inside(outer), globalName(node.name, context)];
    checkParameters(node, context);
    const signature =
      node.signature &&
      (hasExplicitForall(node.signature)
        ? renameScopingSignature(node.signature, scope, walk, context)
        : walk(withForalls(node.signature, node.parameters.length), scope));
    const fields = scope.top.meanings(name, "value").find((entity) => entity.name === name)?.fields ?? [];
    const matcher = scoped(scope, () => ({
      pattern: walk(node.pattern, scope),
      parameters: node.parameters.map((parameter) => scope.values.find(parameter) ?? parameter),
    }));
    return { ...node, name, fields, signature, ...matcher, builder: node.builder && walk(node.builder, scope) };
  },
};

/** `Double x = 2 * x` reads as a pattern binding, though a function was surely meant. */
function checkNotFunction(
  pattern: Node<Attached, "Pattern">,
  { top }: Scope,
  context: RenameContext,
): Node<Attached, "Pattern"> {
  if (pattern.tag !== "PCon" || isBuiltIn(pattern.name) || top.meanings(pattern.name, "value").length > 0)
    return pattern;
  const advice = whereToImport(pattern.name, "value", context) || " The name of a function starts with a small letter.";
  context.error(pattern, "not-in-scope", `The constructor \`${pattern.name}\` is not in scope.${advice}`);
  return { tag: "PTuple", items: pattern.args, unboxed: false };
}

function checkParameters(synonym: Node<Attached, "PatternSynonym">, context: RenameContext): void {
  const bound = new Set(variablesOf([synonym.pattern]).map(({ name }) => name));
  for (const parameter of synonym.parameters.filter((name) => !bound.has(name))) {
    context.error(
      synonym,
      "not-in-scope",
      `The pattern of \`${synonym.name}\` does not bind its parameter \`${parameter}\`.`,
    );
  }
}

/**
 * A synonym's signature is `forall universals. required => forall existentials. provided => arguments -> result`.
 * A variable that is left implicit is universal if the result or the required context has it.
 */
function withForalls(signature: Type, arity: number): Type {
  const [required, inner] = signature.tag === "Forall" ? [signature.context, signature.body] : [[], signature];
  let result = inner.tag === "Forall" ? inner.body : inner;
  for (let i = 0; i < arity && isFunction(result); i++) result = result.arg;
  const outside = new Set(freeVariables([...required, result]));
  const implicit = freeVariables([signature]);
  const body = quantified(
    implicit.filter((name) => !outside.has(name)),
    inner,
  );
  if (body === signature) return quantified(implicit, signature);
  const outer: Type = { tag: "Forall", variables: [], context: required, body, span: signature.span };
  return quantified(
    implicit.filter((name) => outside.has(name)),
    outer,
  );
}

function isFunction(type: Type): type is Node<Attached, "TypeApp"> {
  return (
    type.tag === "TypeApp" && type.fn.tag === "TypeApp" && type.fn.fn.tag === "TypeCon" && type.fn.fn.name === ARROW
  );
}
