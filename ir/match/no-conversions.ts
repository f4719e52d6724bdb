/** A numeric conversion is a function like any other. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { NoLists } from "./no-lists.ts";

export class NoConversions extends NoLists.extend("NoConversions", { Expr: { Conversion: removed } }) {
  static override invariants: Invariants = coreInvariants(() => NoConversions);
}
