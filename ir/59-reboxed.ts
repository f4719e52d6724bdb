/** A ConAlt now binds the fields that exist at run time, and Build makes a value out of such fields. */
import * as z from "zod";
import { Joined } from "./58-joined.ts";
import { checkRepresented } from "./constructors/invariants.ts";
import { ref } from "./kit/fields.ts";
import type { Invariant } from "./kit/language.ts";
import type { Notation } from "./kit/notation.ts";
import { namedApplication } from "./notation/common.ts";

export class Reboxed extends Joined.extend("Reboxed", {
  Expr: { Build: { name: z.string(), args: z.array(ref("Expr")) } },
}) {
  static override notation: Notation<Reboxed> = {
    Build: ({ name, args }, print, precedence) => namedApplication(name, args, print, precedence),
  };
  static override invariants: Invariant<Reboxed>[] = [(module, reject) => checkRepresented(Reboxed, module, reject)];
}
