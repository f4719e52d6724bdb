import { type AnyModule, Declarations } from "../../ir/shared/declarations.ts";
import type { Context } from "../kit/context.ts";
import { Imports } from "./services.ts";

export { Declarations };

function collect(context: Context<AnyModule>): Declarations {
  return new Declarations(context.program, context.use(Imports));
}

/** Those of the pass's input, and of every other module. */
export function declarationsOf(context: Context<AnyModule>): Declarations {
  return context.derive(collect);
}
