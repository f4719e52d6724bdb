/** No chain of tail calls can grow the stack without bound. */

import * as z from "zod";
import { ref } from "../kit/fields.ts";
import type { Invariant } from "../kit/language.ts";
import type { Notation } from "../kit/notation.ts";
import { checkScopes } from "../shared/core/scopes.ts";
import { Looped } from "./looped.ts";
import { printCall } from "./notation/closed.ts";

export class Bounced extends Looped.extend("Bounced", {
  /** An Apply that may return a thunk for the call, to unwind the stack. */
  Expr: { Bounce: { fn: ref("Expr"), args: z.array(ref("Expr")) } },
}) {
  static override invariants: Invariant<Bounced>[] = [(module, reject) => checkScopes(Bounced, module, reject)];
  static override notation: Notation<Bounced> = {
    Bounce: ({ fn, args }, print) => printCall("bounce", [fn, ...args], print),
  };
}
