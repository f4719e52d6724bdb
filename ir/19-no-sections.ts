/** Every operator has both its operands. */
import { NoParentheses } from "./18-no-parentheses.ts";
import { removed } from "./kit/grammar.ts";

export class NoSections extends NoParentheses.extend("NoSections", {
  Expr: { LeftSection: removed, RightSection: removed },
}) {}
