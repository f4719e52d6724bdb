import type { AnyNode } from "../../ir/kit/node.ts";
import { BUILT_IN_FIXITIES, type Fixity, fixitiesIn } from "../../ir/rename/support/fixities.ts";
import { fixityTable } from "../../ir/rename/support/tables.ts";
import { moduleOf } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { Imports } from "./services.ts";

type ModuleContext = Context<AnyNode & { readonly name: string; readonly decls: readonly AnyNode[] }>;

function ownFixities(context: ModuleContext): ReadonlyMap<string, Fixity> {
  return new Map([...BUILT_IN_FIXITIES, ...fixitiesIn(context.program)]);
}

/** The fixity that was declared for a top-level name, in this module or another. */
export function declaredFixity(name: string, context: ModuleContext): Fixity | undefined {
  const isImported = (moduleOf(name) ?? context.program.name) !== context.program.name;
  return isImported ? context.use(Imports).find(fixityTable, name) : context.derive(ownFixities).get(name);
}
