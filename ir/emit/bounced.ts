/** No chain of tail calls can grow the stack without bound. */

import * as z from "zod";
import { ref } from "../kit/fields.ts";
import type { Notation } from "../kit/notation.ts";
import { checkCounts } from "../shared/core/check-counts.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { invariantsOf } from "../shared/core/invariants.ts";
import { checkScopes } from "../shared/core/scopes.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { Looped } from "./looped.ts";
import { printCall } from "./notation/closed.ts";
import { bouncedSemantics } from "./semantics/closed.ts";
import { checkProcedures } from "./support/check-procedures.ts";

export class Bounced extends Looped.extend("Bounced", {
  /** An Apply that may return a thunk for the call, to unwind the stack. */
  Expr: { Bounce: { fn: ref("Expr"), args: z.array(ref("Expr")) } },
}) {
  static override interpreter: Interpreter = interpreterFor(bouncedSemantics);
  static override invariants: Invariants = invariantsOf(() => Bounced, [checkScopes, checkCounts, checkProcedures]);
  static override notation: Notation<Bounced> = {
    Bounce: ({ fn, args }, print) => printCall("bounce", [fn, ...args], print),
  };
}
