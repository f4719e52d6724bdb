/** A function whose definition is in sight is applied to exactly as many arguments as it has parameters. */
import { Core } from "./66-core.ts";
import { checkScopes } from "./core/invariants.ts";
import type { Invariant } from "./kit/language.ts";

export class Saturated extends Core.extend("Saturated", {}) {
  static override invariants: Invariant<Saturated>[] = [(module, reject) => checkScopes(Saturated, module, reject)];
}
