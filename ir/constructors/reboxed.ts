/** A ConAlt now binds the fields that exist at run time, and Build makes a value out of such fields. */

import * as z from "zod";
import { ref } from "../kit/fields.ts";
import type { Notation } from "../kit/notation.ts";
import { Joined } from "../match/joined.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { namedApplication } from "../shared/notation/common.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { reboxedSemantics } from "./semantics.ts";

export class Reboxed extends Joined.extend("Reboxed", {
  Expr: { Build: { name: z.string(), args: z.array(ref("Expr")) } },
}) {
  static override notation: Notation<Reboxed> = {
    Build: ({ name, args }, print, precedence) => namedApplication(name, args, print, precedence),
  };
  static override interpreter: Interpreter = interpreterFor(reboxedSemantics);
  static override invariants: Invariants = coreInvariants(() => Reboxed);
}
