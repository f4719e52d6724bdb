/** Record syntax is gone. */

import { removed } from "../kit/grammar.ts";
import { Positional } from "./positional.ts";

export class NoUpdates extends Positional.extend("NoUpdates", { Expr: { Update: removed }, FieldBind: removed }) {}
