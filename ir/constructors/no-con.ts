/** A constructor is no longer a function: it occurs only in a Build, with all of its fields. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { Reboxed } from "./reboxed.ts";

export class NoCon extends Reboxed.extend("NoCon", { Expr: { Con: removed } }) {
  static override invariants: Invariants = coreInvariants(() => NoCon);
}
