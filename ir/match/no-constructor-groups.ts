/** Only a Case tells constructors apart. */

import { removed } from "../kit/grammar.ts";
import { Grouped } from "./grouped.ts";
import { matchInvariants } from "./support/invariants.ts";

export class NoConstructorGroups extends Grouped.extend("NoConstructorGroups", {
  Expr: { ConstructorGroup: removed },
}) {
  static override invariants = matchInvariants(() => NoConstructorGroups);
}
