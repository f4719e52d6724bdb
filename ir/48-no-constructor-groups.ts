/** Only a Case tells constructors apart. */
import { Grouped } from "./47-grouped.ts";
import { removed } from "./kit/grammar.ts";
import { matchInvariants } from "./match/invariants.ts";

export class NoConstructorGroups extends Grouped.extend("NoConstructorGroups", {
  Expr: { ConstructorGroup: removed },
}) {
  static override invariants = matchInvariants(() => NoConstructorGroups);
}
