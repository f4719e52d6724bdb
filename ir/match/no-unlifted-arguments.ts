/** A call evaluates none of its arguments: only a Case evaluates. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { NoConversions } from "./no-conversions.ts";

export class NoUnliftedArguments extends NoConversions.extend("NoUnliftedArguments", { Expr: { Unlifted: removed } }) {
  static override invariants: Invariants = coreInvariants(() => NoUnliftedArguments);
}
