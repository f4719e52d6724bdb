/** Primitive literals are matched by a Case, or compared with a Lit. */
import { NoConstructorGroups } from "./48-no-constructor-groups.ts";
import { literal } from "./66-core.ts";
import { removed } from "./kit/grammar.ts";
import { matchInvariants } from "./match/invariants.ts";
import { coreNotation } from "./notation/core.ts";

export class NoLiteralGroups extends NoConstructorGroups.extend("NoLiteralGroups", {
  Expr: { LiteralGroup: removed, Lit: literal },
}) {
  static override notation = { Lit: coreNotation.Lit };
  static override invariants = matchInvariants(() => NoLiteralGroups);
}
