/** Clauses are the only way to write a function. */

import { removed } from "../kit/grammar.ts";
import { NoMultiWayIf } from "./no-multi-way-if.ts";

export class NoLambdas extends NoMultiWayIf.extend("NoLambdas", { Expr: { Lambda: removed, LambdaCase: removed } }) {}
