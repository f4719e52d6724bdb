/** A-normal form: every argument is an atom, so each thunk, closure and constructor is allocated by a `let`. */

import * as z from "zod";
import { ref } from "../kit/fields.ts";
import type { Invariant } from "../kit/language.ts";
import { forEachNode } from "../kit/traverse.ts";
import { findings } from "../optimise/core.ts";
import { isAtom } from "../optimise/support/syntax.ts";
import { bindingTraits } from "../shared/binding-traits.ts";
import { coreInvariants, type Invariants } from "../shared/core/invariants.ts";
import { defineTable } from "../shared/interface.ts";
import { coreSemantics } from "../shared/semantics/core.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { Saturated } from "./saturated.ts";

const argumentsAreAtoms: Invariant<Flat> = (module, reject) =>
  forEachNode(Flat, module, (node) => {
    if ("args" in node) for (const arg of node.args) if (!isAtom(arg)) reject(arg, "a variable or a constant");
  });

export class Flat extends Saturated.extend("Flat", {
  /** `walks`: for each parameter, whether a call may go on along it for long. */
  Binding: {
    Bind: { name: z.string(), ...bindingTraits, ...findings, walks: z.array(z.boolean()).optional(), rhs: ref("Expr") },
  },
}) {
  static override interpreter: Interpreter = interpreterFor(coreSemantics);
  static override invariants: Invariants = [argumentsAreAtoms, ...coreInvariants(() => Flat)];
}

export const walkTable = defineTable("walks", Flat, (module) =>
  module.decls.flatMap((decl) =>
    decl.tag === "Define" && decl.binding.walks ? [[decl.binding.name, decl.binding.walks] as const] : [],
  ),
);
