/** Clauses are the only way to write a function. */
import { NoMultiWayIf } from "./28-no-multi-way-if.ts";
import { removed } from "./kit/grammar.ts";

export class NoLambdas extends NoMultiWayIf.extend("NoLambdas", { Expr: { Lambda: removed, LambdaCase: removed } }) {}
