/** The tree alone says what goes with what. */
import { NoNegation } from "./17-no-negation.ts";
import { removed } from "./kit/grammar.ts";

export class NoParentheses extends NoNegation.extend("NoParentheses", { Expr: { Parenthesised: removed } }) {}
