/** A conditional is a match on Bool. */

import { removed } from "../kit/grammar.ts";
import { NoComprehensions } from "./no-comprehensions.ts";

export class NoIf extends NoComprehensions.extend("NoIf", { Expr: { If: removed } }) {}
