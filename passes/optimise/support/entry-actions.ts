import { type Bind, bindingsOf, type Expr, type Module } from "../../../ir/optimise/support/syntax.ts";
import { entryOf } from "../../../ir/shared/module-header.ts";
import { countMentions } from "./mentions.ts";

export interface EntryActions {
  /** The entry, which nothing but the runtime runs. */
  readonly entry: string;
  /** The top-level thunks and actions that have one mention in the whole program. */
  readonly singles: ReadonlyMap<string, Expr>;
}

function takesNoArgument({ rhs, role, inline }: Bind): boolean {
  return !role && inline !== "never" && (rhs.tag !== "Lambda" || (rhs.action === true && rhs.params.length === 1));
}

export function entryActionsOf(module: Module): EntryActions | undefined {
  const entry = entryOf(module);
  if (entry === undefined) return undefined;
  const counts = new Map(module.decls.filter((decl) => decl.tag === "Export").map(({ name }) => [name, 2]));
  for (const { rhs } of bindingsOf(module)) countMentions(rhs, counts);
  const singles = bindingsOf(module).filter((binding) => counts.get(binding.name) === 1 && takesNoArgument(binding));
  return counts.has(entry) ? undefined : { entry, singles: new Map(singles.map(({ name, rhs }) => [name, rhs])) };
}
