/** Primitive literals are matched by a Case, or compared with a Lit. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { literal } from "../shared/core/literal.ts";
import { coreNotation } from "../shared/core/notation.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { NoConstructorGroups } from "./no-constructor-groups.ts";
import { groupedSemantics } from "./semantics/grouped.ts";
import { matchInvariants } from "./support/invariants.ts";

export class NoLiteralGroups extends NoConstructorGroups.extend("NoLiteralGroups", {
  Expr: { LiteralGroup: removed, Lit: literal },
}) {
  static override notation = { Lit: coreNotation.Lit };
  static override interpreter: Interpreter = interpreterFor(groupedSemantics);
  static override invariants: Invariants = matchInvariants(() => NoLiteralGroups);
}
