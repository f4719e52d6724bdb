/** A tuple is built by applying its constructor. */

import { removed } from "../kit/grammar.ts";
import { NoOperators } from "./no-operators.ts";

export class NoTuples extends NoOperators.extend("NoTuples", { Expr: { Tuple: removed, TupleSection: removed } }) {}
