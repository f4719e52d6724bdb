/** What was n+k is a comparison and a subtraction. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { NoOverloadedGroups } from "./no-overloaded-groups.ts";
import { matchInvariants } from "./support/invariants.ts";

export class NoNPlusKGroups extends NoOverloadedGroups.extend("NoNPlusKGroups", { Expr: { NPlusKGroup: removed } }) {
  static override invariants: Invariants = matchInvariants(() => NoNPlusKGroups);
}
