/** A function whose definition is in sight is applied to exactly as many arguments as it has parameters. */

import type { Invariant } from "../kit/language.ts";
import { Core } from "../optimise/core.ts";
import { checkScopes } from "../shared/core/scopes.ts";

export class Saturated extends Core.extend("Saturated", {}) {
  static override invariants: Invariant<Saturated>[] = [(module, reject) => checkScopes(Saturated, module, reject)];
}
