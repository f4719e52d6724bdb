/** Only a Case tells constructors apart. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { Grouped } from "./grouped.ts";
import { matchInvariants } from "./support/invariants.ts";

export class NoConstructorGroups extends Grouped.extend("NoConstructorGroups", {
  Expr: { ConstructorGroup: removed },
}) {
  static override invariants: Invariants = matchInvariants(() => NoConstructorGroups);
}
