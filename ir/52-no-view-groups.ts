/** A view is an ordinary call. */
import { NoNPlusKGroups } from "./51-no-n-plus-k-groups.ts";
import { removed } from "./kit/grammar.ts";
import { matchInvariants } from "./match/invariants.ts";

export class NoViewGroups extends NoNPlusKGroups.extend("NoViewGroups", { Expr: { ViewGroup: removed } }) {
  static override invariants = matchInvariants(() => NoViewGroups);
}
