/** Guards occur only in clauses. */
import { NoIf } from "./19a-no-if.ts";
import { removed } from "./kit/grammar.ts";

export class NoMultiWayIf extends NoIf.extend("NoMultiWayIf", { Expr: { MultiWayIf: removed } }) {}
