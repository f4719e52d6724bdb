/** A function whose definition is in sight is applied to exactly as many arguments as it has parameters. */

import { Core } from "../optimise/core.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";

export class Saturated extends Core.extend("Saturated", {}) {
  static override invariants: Invariants = coreInvariants(() => Saturated);
}
