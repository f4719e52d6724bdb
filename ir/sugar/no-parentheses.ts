/** The tree alone says what goes with what. */

import { removed } from "../kit/grammar.ts";
import { NoNegation } from "./no-negation.ts";

export class NoParentheses extends NoNegation.extend("NoParentheses", { Expr: { Parenthesised: removed } }) {}
