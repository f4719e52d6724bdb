/** Expressions and patterns. A pattern's variables come into scope from left to right, as it is walked. */
import type { Binder } from "../../../ir/surface/binders.ts";
import { lookUp } from "../scope/look-up.ts";
import { type Cases, inside, isBuiltIn, nameOfBinder, type RenameContext, type Scope, scoped } from "./scope.ts";
import { renameScopingSignature, unboundVariables } from "./types.ts";

export function constructorName(use: Binder, { top }: Scope, context: RenameContext): string {
  return isBuiltIn(use.name) ? use.name : (lookUp(top, use, "value", context)?.name ?? use.name);
}

/** The children of these forms are declared in the order of scoping: each sees what those before it bind. */
type Scoping = "Clause" | "Alternative" | "Lambda" | "LetGroups" | "Do" | "Comprehension";

export const expressionCases: Cases<
  Scoping | "Var" | "Con" | "Annotated" | "ApplyType" | "PatternGuard" | "BindResult"
> = {
  Var: (node, { values, top }, _, context) => ({
    ...node,
    name: values.find(node.name) ?? lookUp(top, node, "value", context, () => values.visible())?.name ?? node.name,
  }),
  Con: (node, scope, _, context) => ({ ...node, name: constructorName(node, scope, context) }),
  Annotated: (node, scope, walk, context) =>
    scoped(scope, () => ({
      ...node,
      type: renameScopingSignature(node.type, scope, walk, context),
      expr: walk(node.expr, scope),
    })),
  ApplyType: (node, scope, walk) => ({
    ...node,
    fn: walk(node.fn, scope),
    type: walk(node.type, { ...scope, place: "type-argument" }),
  }),

  Clause: (node, scope, walk) => scoped(scope, () => walk.children(node, scope)),
  Alternative: (node, scope, walk) => scoped(scope, () => walk.children(node, scope)),
  Lambda: (node, scope, walk) => scoped(scope, () => walk.children(node, scope)),
  LetGroups: (node, scope, walk) => scoped(scope, () => walk.children(node, scope)),
  Do: (node, scope, walk) => scoped(scope, () => walk.children(node, scope)),
  Comprehension: (node, scope, walk) => scoped(scope, () => walk.children(node, scope)),

  // In `x <- f x`, the `x` on the right is an outer one.
  PatternGuard: (node, scope, walk) => ({
    ...node,
    scrutinee: walk(node.scrutinee, scope),
    pattern: walk(node.pattern, scope),
  }),
  BindResult: (node, scope, walk) => ({
    ...node,
    action: walk(node.action, scope),
    pattern: walk(node.pattern, scope),
  }),
};

export const patternCases: Cases<"PVar" | "PAs" | "PNPlusK" | "PCon" | "PView" | "PAnnotated"> = {
  PVar: (node, scope) => ({ ...node, name: nameOfBinder(node, scope) }),
  PAs: (node, scope, walk) => ({ ...node, name: nameOfBinder(node, scope), pattern: walk(node.pattern, scope) }),
  PNPlusK: (node, scope) => ({ ...node, name: nameOfBinder(node, scope) }),
  PCon: (node, scope, walk, context) => ({
    ...node,
    name: constructorName(node, scope, context),
    args: walk.all(node.args, scope),
  }),
  PView: (node, scope, walk) => ({ ...node, view: walk(node.view, inside(scope)), pattern: walk(node.pattern, scope) }),
  // Here a type variable that is not in scope is not quantified: it names whatever type it turns out to match.
  PAnnotated: (node, scope, walk) => {
    const binds = unboundVariables([node.type], scope).map((name) => scope.types.bind(name));
    return { ...node, binds, type: walk(node.type, scope), pattern: walk(node.pattern, scope) };
  },
};
