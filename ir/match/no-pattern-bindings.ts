/** Every binding binds one name. */

import { removed } from "../kit/grammar.ts";
import { checkCounts } from "../shared/core/check-counts.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { invariantsOf } from "../shared/core/invariants.ts";
import { NestedLets } from "./nested-lets.ts";

export class NoPatternBindings extends NestedLets.extend("NoPatternBindings", { Binding: { BindPattern: removed } }) {
  static override invariants: Invariants = invariantsOf(() => NoPatternBindings, [checkCounts]);
}
