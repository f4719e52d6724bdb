/** The last kind of group is gone. Of matching, only Else and Fail remain. */
import { NoViewGroups } from "./52-no-view-groups.ts";
import { removed } from "./kit/grammar.ts";
import { matchInvariants } from "./match/invariants.ts";

export class NoGroups extends NoViewGroups.extend("NoGroups", { Expr: { BangGroup: removed } }) {
  static override invariants = matchInvariants(() => NoGroups);
}
