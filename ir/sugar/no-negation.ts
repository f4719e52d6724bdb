/** A minus sign is part of a literal, or a call of `negate`. */
import { Derived } from "../derive/derived.ts";
import { removed } from "../kit/grammar.ts";

export class NoNegation extends Derived.extend("NoNegation", { Expr: { Negate: removed } }) {}
