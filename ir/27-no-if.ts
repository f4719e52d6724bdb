/** A conditional is a match on Bool. */
import { NoComprehensions } from "./26-no-comprehensions.ts";
import { removed } from "./kit/grammar.ts";

export class NoIf extends NoComprehensions.extend("NoIf", { Expr: { If: removed } }) {}
