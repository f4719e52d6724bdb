/** Lists are built by constructors and calls alone. */

import { removed } from "../kit/grammar.ts";
import { NoFailures } from "./no-failures.ts";

export class NoLists extends NoFailures.extend("NoLists", { Expr: { List: removed, Range: removed } }) {}
