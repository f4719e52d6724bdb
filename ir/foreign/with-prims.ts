/** The library reaches the runtime through Prim. */

import * as z from "zod";
import { NoCon } from "../constructors/no-con.ts";
import { reboxedSemantics } from "../constructors/semantics.ts";
import { ref } from "../kit/fields.ts";
import type { Notation } from "../kit/notation.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { printCall } from "./notation/foreign.ts";

export class WithPrims extends NoCon.extend("WithPrims", {
  Expr: { Prim: { name: z.string(), args: z.array(ref("Expr")), effect: z.boolean() } },
}) {
  static override notation: Notation<WithPrims> = {
    Prim: (node, print, precedence) => printCall(node.name, "", node, print, precedence),
  };
  static override interpreter: Interpreter = interpreterFor(reboxedSemantics);
  static override invariants: Invariants = coreInvariants(() => WithPrims);
}
