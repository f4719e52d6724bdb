/** A label has become `fromLabel`. */
import { NoFieldAccess } from "./17b-no-field-access.ts";
import { removed } from "./kit/grammar.ts";

export class NoLabels extends NoFieldAccess.extend("NoLabels", { Expr: { Label: removed } }) {}
