/** A function's tail call of itself is a loop. */

import * as z from "zod";
import { ref } from "../kit/fields.ts";
import type { Invariant } from "../kit/language.ts";
import type { Notation } from "../kit/notation.ts";
import { checkScopes } from "../shared/core/scopes.ts";
import { Closed } from "./closed.ts";
import { printCall } from "./notation/closed.ts";

export class Looped extends Closed.extend("Looped", {
  /** Starts the procedure again, with these values for its parameters. */
  Expr: { Repeat: { args: z.array(ref("Expr")) } },
}) {
  static override invariants: Invariant<Looped>[] = [(module, reject) => checkScopes(Looped, module, reject)];
  static override notation: Notation<Looped> = { Repeat: ({ args }, print) => printCall("repeat", args, print) };
}
