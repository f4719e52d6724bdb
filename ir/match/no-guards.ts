/** A row is patterns and a body. What was a guard is a body that may fail. */

import * as z from "zod";
import { removed } from "../kit/grammar.ts";
import { expr, pattern } from "../records/support/fields.ts";
import { checkCounts } from "../shared/core/check-counts.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { invariantsOf } from "../shared/core/invariants.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { Matrices } from "./matrices.ts";
import { rowNotation } from "./notation/matches.ts";
import { noGuardsSemantics } from "./semantics/matrices.ts";

export class NoGuards extends Matrices.extend("NoGuards", {
  Clause: { Clause: removed, Row: { patterns: z.array(pattern), body: expr } },
  Alternative: removed,
  Guard: removed,
}) {
  static override interpreter: Interpreter = interpreterFor(noGuardsSemantics);
  static override invariants: Invariants = invariantsOf(() => NoGuards, [checkCounts]);
  static override notation = rowNotation;
}
