/** What the renamer carries down the tree. */

import type { Program } from "../../../ir/kit/node.ts";
import type { Binder } from "../../../ir/parse/support/binders.ts";
import type { Attached } from "../../../ir/rename/attached.ts";
import type { Renamed } from "../../../ir/rename/renamed.ts";
import { globalNameIn } from "../../../ir/rename/support/global-names.ts";
import { builtInType } from "../../../ir/shared/built-in-types.ts";
import type { TopDownCases, Walk } from "../../kit/cases.ts";
import type { Context } from "../../kit/context.ts";
import type { TopScope } from "../scope/top-scope.ts";
import { Locals } from "./locals.ts";

export interface Scope {
  readonly top: TopScope;
  readonly values: Locals;
  readonly types: Locals;
  /** Names the binders of a group, class or instance, which are known already. Without it, a binder is a new local. */
  readonly declared?: (binder: Binder) => string;
  /** Where a type is, if that changes what it may hold. */
  readonly place?: "kind" | "type-argument";
}

export type Cases<Tag extends string> = TopDownCases<Attached, Renamed, Scope, Tag>;
export type Rename = Walk<Attached, Renamed, Scope>;
export type RenameContext = Context<Program<Attached>>;

export function emptyScope(top: TopScope, context: Context): Scope {
  return { top, values: new Locals(context.fresh), types: new Locals(context.fresh) };
}

/** The scope for the parts of a binding other than its own binders. */
export function inside({ top, values, types }: Scope): Scope {
  return { top, values, types };
}

export function scoped<T>({ values, types }: Scope, work: () => T): T {
  return values.scoped(() => types.scoped(work));
}

export function nameOfBinder(binder: Binder, scope: Scope): string {
  return scope.declared?.(binder) ?? scope.values.bind(binder.name);
}

export function globalName(word: string, context: RenameContext): string {
  return globalNameIn(context.program, word);
}

export function isBuiltIn(name: string): boolean {
  return name === "->" || name === "~" || builtInType(name) !== undefined;
}
