/** A function's tail call of itself is a loop. */

import * as z from "zod";
import { ref } from "../kit/fields.ts";
import type { Notation } from "../kit/notation.ts";
import { checkCounts } from "../shared/core/check-counts.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { invariantsOf } from "../shared/core/invariants.ts";
import { checkScopes } from "../shared/core/scopes.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { Closed } from "./closed.ts";
import { printCall } from "./notation/closed.ts";
import { loopedSemantics } from "./semantics/closed.ts";
import { checkProcedures } from "./support/check-procedures.ts";

export class Looped extends Closed.extend("Looped", {
  /** Starts the procedure again, with these values for its parameters, or a thunk's for what it captured. */
  Expr: { Repeat: { args: z.array(ref("Expr")) } },
}) {
  static override interpreter: Interpreter = interpreterFor(loopedSemantics);
  static override invariants: Invariants = invariantsOf(() => Looped, [checkScopes, checkCounts, checkProcedures]);
  static override notation: Notation<Looped> = { Repeat: ({ args }, print) => printCall("repeat", args, print) };
}
