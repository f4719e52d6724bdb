/** No record ends in `..`, so every variable that a pattern binds can be seen in it. */

import type { Notation } from "../kit/notation.ts";
import { fieldBinds, fieldPatterns, name } from "../parse/support/fields.ts";
import { NoPuns } from "./no-puns.ts";

export class NoWildcards extends NoPuns.extend("NoWildcards", {
  Expr: { Construct: { name, fields: fieldBinds } },
  /** Stands for `label = label` if a local variable has that name, and otherwise for nothing. */
  FieldBind: { IfBound: { label: name } },
  Pattern: { PRecord: { name, fields: fieldPatterns } },
}) {
  static override notation: Notation<NoWildcards> = { IfBound: ({ label }) => `${label} = ${label} if bound` };
}
