/** The type of a foreign declaration has become a signature, which says how each value crosses the border. */

import * as z from "zod";
import { reboxedSemantics } from "../constructors/semantics.ts";
import { ref } from "../kit/fields.ts";
import type { Notation } from "../kit/notation.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { marshalledNotation } from "./notation/foreign.ts";
import { Targeted } from "./targeted.ts";

const name = z.string();
const signature = ref("Signature");

export class Marshalled extends Targeted.extend("Marshalled", {
  Decl: {
    /** A Wrapper has the signature of the function that it is given, and `pointer` is what it returns. */
    ForeignImport: {
      name,
      target: ref("Target"),
      address: z.boolean(),
      signature,
      pointer: ref("Crossing").optional(),
    },
    ForeignExport: { name, entity: name, signature, value: ref("Expr") },
  },
  Signature: { Signature: { parameters: z.array(ref("Crossing")), result: ref("Crossing"), effect: z.boolean() } },
  /** `box` is the constructor around the unlifted value, for the types that have one. */
  Crossing: {
    FixedWidth: { bits: z.number(), signed: z.boolean(), box: name },
    /** C sees a Char as its "code-point", and JavaScript as a "character": a string of length one. */
    Plain: {
      kind: z.enum(["double", "float", "integer", "code-point", "character", "pointer", "bool", "string", "unit"]),
      box: name.optional(),
    },
  },
}) {
  static override notation: Notation<Marshalled> = marshalledNotation;
  static override interpreter: Interpreter = interpreterFor(reboxedSemantics);
  static override invariants: Invariants = coreInvariants(() => Marshalled);
}
