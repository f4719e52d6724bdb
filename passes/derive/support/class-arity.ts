/** The shape of type that a class is for, before kinds are known. */

import { classesIn, classParameterTable, type ParameterUse } from "../../../ir/derive/support/class-table.ts";
import type { Program } from "../../../ir/kit/node.ts";
import type { Described } from "../../../ir/rename/described.ts";
import { moduleOf } from "../../../ir/shared/names.ts";
import type { Context } from "../../kit/context.ts";
import { Imports } from "../../shared/services.ts";

type PassContext = Context<Program<Described>>;

function ownClasses({ program }: PassContext): ReadonlyMap<string, ParameterUse> {
  return new Map(classesIn(program));
}

/** How many arguments the instances of a class still lack: none for Eq, one for Monad. */
export function argumentsExpected(className: string, context: PassContext, seen = new Set<string>()): number {
  if (seen.has(className)) return 0;
  seen.add(className);
  const isOwn = moduleOf(className) === context.program.name;
  const use = isOwn
    ? context.derive(ownClasses).get(className)
    : context.use(Imports).find(classParameterTable, className);
  return use
    ? use.arguments || Math.max(0, ...use.passedTo.map((other) => argumentsExpected(other, context, seen)))
    : 0;
}
