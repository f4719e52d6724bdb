/** Guards occur only in clauses. */
import { NoIf } from "./27-no-if.ts";
import { removed } from "./kit/grammar.ts";

export class NoMultiWayIf extends NoIf.extend("NoMultiWayIf", { Expr: { MultiWayIf: removed } }) {}
