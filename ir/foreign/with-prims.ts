/** The library reaches the runtime through Prim. */
import * as z from "zod";
import { NoCon } from "../constructors/no-con.ts";
import { checkRepresented } from "../constructors/support/invariants.ts";
import { ref } from "../kit/fields.ts";
import type { Invariant } from "../kit/language.ts";
import type { Notation } from "../kit/notation.ts";
import { printCall } from "./notation/foreign.ts";

export class WithPrims extends NoCon.extend("WithPrims", {
  Expr: { Prim: { name: z.string(), args: z.array(ref("Expr")), effect: z.boolean() } },
}) {
  static override notation: Notation<WithPrims> = {
    Prim: (node, print, precedence) => printCall(node.name, "", node, print, precedence),
  };
  static override invariants: Invariant<WithPrims>[] = [
    (module, reject) => checkRepresented(WithPrims, module, reject),
  ];
}
