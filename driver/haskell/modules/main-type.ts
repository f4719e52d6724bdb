/** Any module with a `main` can be run, but only in Main does Haskell require it to be an action. */
import type { Program } from "../../../ir/kit/node.ts";
import { Declarations } from "../../../ir/shared/declarations.ts";
import type { Interfaces } from "../../../ir/shared/interface.ts";
import { Prim } from "../../../ir/shared/known-names.ts";
import { plainType } from "../../../ir/shared/newtypes.ts";
import { splitTypeApp } from "../../../ir/shared/types.ts";
import { valuesIn } from "../../../ir/types/support/tables.ts";
import type { Typed } from "../../../ir/types/typed.ts";

export function hasMainThatIsNoAction(module: Program<Typed>, imports: Interfaces): boolean {
  const main = module.name === "Main" ? undefined : new Map(valuesIn(module)).get(`${module.name}.main`);
  if (!main) return false;
  const { head, name } = splitTypeApp(plainType(new Declarations(module, imports), main.type));
  return head.tag !== "TypeVar" && name !== Prim.IO;
}
