/** The string of a foreign import has been read: it names a target that is known to exist. */

import * as z from "zod";
import { reboxedSemantics } from "../constructors/semantics.ts";
import type { Scoping } from "../kit/binding/scoping.ts";
import { ref } from "../kit/fields.ts";
import type { Notation } from "../kit/notation.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { targetedNotation } from "./notation/foreign.ts";
import { WithPrims } from "./with-prims.ts";

const name = z.string();
const convention = z.enum(["ccall", "javascript"]);
const type = ref("Type");

export class Targeted extends WithPrims.extend("Targeted", {
  Decl: {
    /** With `address`, it imports a pointer to the target in place of a call. */
    ForeignImport: { name, convention, target: ref("Target"), address: z.boolean(), type },
    /** `name` is the global that will hold it, as a JavaScript function. */
    ForeignExport: { name, convention, entity: name, type, value: ref("Expr") },
  },
  Target: {
    CFunction: { name },
    /** The global that holds one of the program's own exports. */
    OwnExport: { name },
    /** One well-formed expression. */
    Script: { code: z.string() },
    /** The pointer that is the import's first argument. */
    Dynamic: {},
    /** Calls nothing: the import makes a pointer out of a Haskell function. */
    Wrapper: {},
  },
}) {
  static override notation: Notation<Targeted> = targetedNotation;
  static override scoping: Scoping<Targeted> = {
    forms: { ForeignExport: { name: { binds: "variable", exported: true } } },
  };
  static override interpreter: Interpreter = interpreterFor(reboxedSemantics);
  static override invariants: Invariants = coreInvariants(() => Targeted);
}
