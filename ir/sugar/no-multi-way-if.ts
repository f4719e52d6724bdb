/** Guards occur only in clauses. */

import { removed } from "../kit/grammar.ts";
import { NoIf } from "./no-if.ts";

export class NoMultiWayIf extends NoIf.extend("NoMultiWayIf", { Expr: { MultiWayIf: removed } }) {}
