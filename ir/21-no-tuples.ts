/** A tuple is built by applying its constructor. */
import { NoOperators } from "./20-no-operators.ts";
import { removed } from "./kit/grammar.ts";

export class NoTuples extends NoOperators.extend("NoTuples", { Expr: { Tuple: removed, TupleSection: removed } }) {}
