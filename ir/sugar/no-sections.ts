/** Every operator has both its operands. */

import { removed } from "../kit/grammar.ts";
import { NoParentheses } from "./no-parentheses.ts";

export class NoSections extends NoParentheses.extend("NoSections", {
  Expr: { LeftSection: removed, RightSection: removed },
}) {}
