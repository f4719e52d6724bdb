/** A label has become `fromLabel`. */
import { NoFieldAccess } from "./23-no-field-access.ts";
import { removed } from "./kit/grammar.ts";

export class NoLabels extends NoFieldAccess.extend("NoLabels", { Expr: { Label: removed } }) {}
