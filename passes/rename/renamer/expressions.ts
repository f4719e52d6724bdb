/** Expressions and patterns. A pattern's variables come into scope from left to right, as it is walked. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Binder } from "../../../ir/parse/support/binders.ts";
import { variable } from "../../../ir/parse/support/build.ts";
import type { Attached } from "../../../ir/rename/attached.ts";
import type { Renamed } from "../../../ir/rename/renamed.ts";
import { isOn } from "../../../ir/shared/extensions.ts";
import { HOLE } from "../../../ir/shared/names.ts";
import { lookUp, whyUnresolved } from "../scope/look-up.ts";
import { type Cases, inside, isBuiltIn, nameOfBinder, type RenameContext, type Scope, scoped } from "./scope.ts";
import { renameScopingSignature, unboundVariables } from "./types.ts";

export function constructorName(use: Binder, { top }: Scope, context: RenameContext): string {
  return isBuiltIn(use.name) ? use.name : (lookUp(top, use, "value", context)?.name ?? use.name);
}

/** A name that means nothing becomes a hole, so that the same run can report type errors too. */
function globalValue(
  use: Node<Attached, "Var" | "Con">,
  { top, values }: Scope,
  context: RenameContext,
): Node<Renamed, "Expr"> {
  const meanings = top.meanings(use.name, "value");
  const [only, rival] = meanings;
  if (only && !rival) return { ...use, name: only.name };
  const isSharedField =
    only && meanings.every(({ kind }) => kind === "field") && isOn(context.program, "DuplicateRecordFields");
  if (isSharedField)
    return {
      tag: "SharedField",
      label: only.word,
      choices: meanings.map(({ name, owner = "" }) => ({ selector: name, owner })),
    };
  const { code, message } = whyUnresolved(top, use.name, "value", context, values.visible());
  if (code === "unsupported") context.error(use, code, message);
  else context.recover(use, code, message);
  return variable(HOLE);
}

/** The children of these forms are declared in the order of scoping: each sees what those before it bind. */
type Scoping = "Clause" | "Alternative" | "Lambda" | "LetGroups" | "Do" | "Comprehension";

export const expressionCases: Cases<
  Scoping | "Var" | "Con" | "Annotated" | "ApplyType" | "PatternGuard" | "BindResult"
> = {
  Var: (node, scope, _, context) => {
    const local = scope.values.find(node.name);
    return local ? { ...node, name: local } : globalValue(node, scope, context);
  },
  Con: (node, scope, _, context) => (isBuiltIn(node.name) ? node : globalValue(node, scope, context)),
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
