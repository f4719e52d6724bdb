/** The last kind of group is gone. Of matching, only Else and Fail remain. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { NoViewGroups } from "./no-view-groups.ts";
import { matchInvariants } from "./support/invariants.ts";

export class NoGroups extends NoViewGroups.extend("NoGroups", { Expr: { BangGroup: removed } }) {
  static override invariants: Invariants = matchInvariants(() => NoGroups);
}
