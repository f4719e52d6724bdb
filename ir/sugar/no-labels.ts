/** A label has become `fromLabel`. */

import { removed } from "../kit/grammar.ts";
import { NoFieldAccess } from "./no-field-access.ts";

export class NoLabels extends NoFieldAccess.extend("NoLabels", { Expr: { Label: removed } }) {}
