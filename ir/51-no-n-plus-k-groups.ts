/** What was n+k is a comparison and a subtraction. */
import { NoOverloadedGroups } from "./50-no-overloaded-groups.ts";
import { removed } from "./kit/grammar.ts";
import { matchInvariants } from "./match/invariants.ts";

export class NoNPlusKGroups extends NoOverloadedGroups.extend("NoNPlusKGroups", { Expr: { NPlusKGroup: removed } }) {
  static override invariants = matchInvariants(() => NoNPlusKGroups);
}
