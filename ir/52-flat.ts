/** A-normal form: every argument is an atom, so each thunk, closure and constructor is allocated by a `let`. */
import * as z from "zod";
import { findings } from "./50-core.ts";
import { Saturated } from "./51-saturated.ts";
import { checkScopes } from "./core/invariants.ts";
import { isAtom } from "./core/syntax.ts";
import { bindingTraits } from "./haskell/binding-traits.ts";
import { defineTable } from "./haskell/interface.ts";
import { ref } from "./kit/fields.ts";
import type { Invariant } from "./kit/language.ts";
import { forEachNode } from "./kit/traverse.ts";

const argumentsAreAtoms: Invariant<Flat> = (module, reject) =>
  forEachNode(Flat, module, (node) => {
    if ("args" in node) for (const arg of node.args) if (!isAtom(arg)) reject(arg, "a variable or a constant");
  });

export class Flat extends Saturated.extend("Flat", {
  /** `brief`: a call of this function returns without walking along any of its arguments. */
  Binding: {
    Bind: { name: z.string(), ...bindingTraits, ...findings, brief: z.boolean().optional(), rhs: ref("Expr") },
  },
}) {
  static override invariants: Invariant<Flat>[] = [
    argumentsAreAtoms,
    (module, reject) => checkScopes(Flat, module, reject),
  ];
}

export const briefFunctions = defineTable("brief", Flat, (module) =>
  module.decls.flatMap((decl) =>
    decl.tag === "Define" && decl.binding.brief ? [[decl.binding.name, true] as const] : [],
  ),
);
