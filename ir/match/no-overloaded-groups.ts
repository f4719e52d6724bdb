/** Overloaded literals are matched by calls of `==`. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { NoLiteralGroups } from "./no-literal-groups.ts";
import { matchInvariants } from "./support/invariants.ts";

export class NoOverloadedGroups extends NoLiteralGroups.extend("NoOverloadedGroups", {
  Expr: { OverloadedGroup: removed },
}) {
  static override invariants: Invariants = matchInvariants(() => NoOverloadedGroups);
}
