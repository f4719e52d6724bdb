/** A view is an ordinary call. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { NoNPlusKGroups } from "./no-n-plus-k-groups.ts";
import { matchInvariants } from "./support/invariants.ts";

export class NoViewGroups extends NoNPlusKGroups.extend("NoViewGroups", { Expr: { ViewGroup: removed } }) {
  static override invariants: Invariants = matchInvariants(() => NoViewGroups);
}
