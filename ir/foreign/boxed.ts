/** Foreign declarations are gone. This is Core, except that an Int is still `I# n`. */

import * as z from "zod";
import { reboxedSemantics } from "../constructors/semantics.ts";
import type { Scoping } from "../kit/binding/scoping.ts";
import { removed } from "../kit/grammar.ts";
import type { Notation } from "../kit/notation.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { printName, quoted, words } from "../shared/notation/common.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { NoImports } from "./no-imports.ts";

export class Boxed extends NoImports.extend("Boxed", {
  Decl: { ForeignExport: removed, Export: { name: z.string(), entity: z.string(), signature: z.string() } },
  Signature: removed,
  Crossing: removed,
}) {
  static override notation: Notation<Boxed> = {
    Export: ({ name, entity }) => words(["export", quoted(entity, '"'), "=", printName(name)]),
  };
  static override scoping: Scoping<Boxed> = { forms: { Export: { name: { uses: "variable" } } } };
  static override interpreter: Interpreter = interpreterFor(reboxedSemantics);
  static override invariants: Invariants = coreInvariants(() => Boxed);
}
