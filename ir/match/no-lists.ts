/** Lists are built by constructors and calls alone. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { NoFailures } from "./no-failures.ts";

export class NoLists extends NoFailures.extend("NoLists", { Expr: { List: removed, Range: removed } }) {
  static override invariants: Invariants = coreInvariants(() => NoLists);
}
