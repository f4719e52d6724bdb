/** Overloaded literals are matched by calls of `==`. */
import { NoLiteralGroups } from "./49-no-literal-groups.ts";
import { removed } from "./kit/grammar.ts";
import { matchInvariants } from "./match/invariants.ts";

export class NoOverloadedGroups extends NoLiteralGroups.extend("NoOverloadedGroups", {
  Expr: { OverloadedGroup: removed },
}) {
  static override invariants = matchInvariants(() => NoOverloadedGroups);
}
