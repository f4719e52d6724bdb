/**
 * Core: an untyped, lazy lambda calculus. `Case` alone evaluates, and anything may be an argument.
 * Newtypes are gone, and so are boxes such as `I#`: an evaluated Int is the number itself.
 */

import * as z from "zod";
import type { Scoping } from "../kit/binding/scoping.ts";
import { ref } from "../kit/fields.ts";
import { defineLanguage } from "../kit/language.ts";
import type { Node } from "../kit/node.ts";
import type { Notation } from "../kit/notation.ts";
import { bindingTraits } from "../shared/binding-traits.ts";
import { action, caseFields } from "../shared/core/fields.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { literal } from "../shared/core/literal.ts";
import { coreNotation } from "../shared/core/notation.ts";
import { type CoreSpace, coreForms, coreSpaces } from "../shared/core/scopes.ts";
import { moduleHeader, placeInProgram } from "../shared/module-header.ts";
import { coreSemantics } from "../shared/semantics/core.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { constructorSorts, typeDeclarations, typeSorts } from "../shared/type-syntax.ts";

const name = z.string();
const names = z.array(name);
const expr = ref("Expr");
const exprs = z.array(expr);
const binding = ref("Binding");

/** "called-in-lambda" is a single occurrence, as the function of a call, under a lambda. */
const occurs = z.enum(["dead", "once", "called-in-lambda", "many"]).optional();

/** What the optimiser's analyses write on a binding. */
export const findings = {
  occurs,
  /** Never inlined, so that inlining its recursive group ends. */
  loopBreaker: z.boolean().optional(),
  /** No size means too big to inline. */
  guidance: z
    .object({
      arity: z.number(),
      size: z.number().optional(),
      argDiscounts: z.array(z.number()),
      resultDiscount: z.number(),
    })
    .optional(),
  /** For each parameter, whether a saturated call is sure to evaluate it. */
  strictIn: z.array(z.boolean()).optional(),
  /** For each parameter, the fields in it that such a call is sure to evaluate. "0.1" is field 1 of field 0. */
  strictFields: z.array(z.array(z.string())).optional(),
  /** A saturated call never returns. */
  diverges: z.boolean().optional(),
  /** The body of its `let` is sure to evaluate it. */
  demanded: z.boolean().optional(),
  /** For each parameter: every use of it is a call with at least `args` arguments, and perhaps there is only one. */
  calls: z.array(z.object({ args: z.number(), once: z.boolean() })).optional(),
  /** The optimiser made this global from another. An "expansion" is that function with more parameters. */
  madeFrom: z.object({ name, as: z.enum(["specialisation", "worker", "expansion"]) }).optional(),
};

export class Core extends defineLanguage(
  "Core",
  { entry: "Module", definition: "Decl" },
  {
    Module: { Module: { ...moduleHeader, imports: names, ...placeInProgram, decls: z.array(ref("Decl")) } },
    Decl: {
      ...typeDeclarations,
      /** All top-level bindings see each other. */
      Define: { binding },
      /** The built module exports the global `name` as `entity`. `signature` is its TypeScript type. */
      Export: { name, entity: z.string(), signature: z.string() },
    },
    Binding: { Bind: { name, ...bindingTraits, ...findings, rhs: expr } },
    Expr: {
      Var: { name },
      Lit: literal,
      App: { fn: expr, args: exprs },
      /** Every caller passes an evaluated value for the `unlifted` parameters. */
      Lambda: { params: names, unlifted: names.optional(), action, body: expr },
      Let: { binding, body: expr },
      LetRec: { bindings: z.array(binding), body: expr },
      Case: caseFields,
      /** Saturated, with a value for each field whose layout is "evaluated". Its users evaluate the `demanded` fields. */
      Build: { name, args: exprs, demanded: z.array(z.boolean()).optional() },
      /** A function of the runtime, given its arguments as they are. An effect yields `(# result #)`. */
      Prim: { name, args: exprs, effect: z.boolean() },
      /** Like Prim, for the function that the JavaScript expression `code` denotes. */
      Foreign: { code: z.string(), args: exprs, effect: z.boolean() },
      /** A label for `rhs`, which `body` may jump to from its tail positions. */
      Join: { label: name, params: names, occurs, rhs: expr, body: expr },
      Jump: { label: name, args: exprs },
    },
    Alt: {
      ConAlt: { name, fields: names, body: expr },
      /** Never a string, Float or Double. */
      LitAlt: { ...literal, body: expr },
    },
    ...constructorSorts,
    ...typeSorts,
  },
) {
  static override notation: Notation<Core> = coreNotation;
  static override scoping: Scoping<Core, CoreSpace> = {
    spaces: coreSpaces,
    forms: {
      ...coreForms,
      Export: { name: { uses: "variable" } },
      Lambda: { params: { binds: "variable", scope: ["unlifted", "body"] }, unlifted: { mentions: "variable" } },
    },
  };
  static override interpreter: Interpreter = interpreterFor(coreSemantics);
  static override invariants: Invariants = coreInvariants(() => Core);
  static override namesOf = (decl: Node<Core, "Decl">): string[] => [
    decl.tag === "Define" ? decl.binding.name : decl.name,
  ];
}
