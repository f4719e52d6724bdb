import type { AnyNode } from "../../../ir/kit/node.ts";
import type { AnyPattern } from "../../../ir/parse/support/binders.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";

/** Whether some value could fail to match, going by the pattern's form alone. A pattern synonym always could. */
export function canFail(pattern: AnyPattern, context: Context<{ readonly decls: readonly AnyNode[] }>): boolean {
  const declarations = declarationsOf(context);
  const { tag, name = "", pattern: inner, args, items, fields } = pattern;
  if (tag === "PLazy") return false;
  if (tag === "PLiteral" || tag === "PNPlusK" || tag === "PList") return true;
  const isConstructor = tag === "PCon" || tag === "PRecord";
  if (isConstructor && (!declarations.findConstructor(name) || declarations.typeOf(name).constructors.length > 1))
    return true;
  return (inner ? [inner] : (args ?? items ?? fields ?? [])).some((part) => canFail(part, context));
}
