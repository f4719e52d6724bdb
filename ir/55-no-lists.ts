/** Lists are built by constructors and calls alone. */
import { NoFailures } from "./54-no-failures.ts";
import { removed } from "./kit/grammar.ts";

export class NoLists extends NoFailures.extend("NoLists", { Expr: { List: removed, Range: removed } }) {}
