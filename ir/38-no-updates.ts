/** Record syntax is gone. */
import { Positional } from "./37-positional.ts";
import { removed } from "./kit/grammar.ts";

export class NoUpdates extends Positional.extend("NoUpdates", { Expr: { Update: removed }, FieldBind: removed }) {}
