/** A call evaluates none of its arguments: only a Case evaluates. */
import { NoConversions } from "./56-no-conversions.ts";
import { removed } from "./kit/grammar.ts";

export class NoUnliftedArguments extends NoConversions.extend("NoUnliftedArguments", { Expr: { Unlifted: removed } }) {}
