/**
 * Core: an untyped, lazy lambda calculus. `Case` alone evaluates, and anything may be an argument.
 * Newtypes are gone, and so are boxes such as `I#`: an evaluated Int is the number itself.
 */
import * as z from "zod";
import { bindingTraits } from "./haskell/binding-traits.ts";
import { moduleHeader } from "./haskell/module-header.ts";
import { constructorSorts, typeDeclarations, typeSorts } from "./haskell/type-syntax.ts";
import { ref } from "./kit/fields.ts";
import { defineLanguage } from "./kit/language.ts";

const name = z.string();
const names = z.array(name);
const expr = ref("Expr");
const exprs = z.array(expr);
const binding = ref("Binding");

/** Numbers are in JavaScript's syntax, and a "char" is its code point. A "string" stands for the whole list. */
export const literal = {
  kind: z.enum(["int", "word", "integer", "char", "double", "float", "string"]),
  value: z.string(),
};

export class Core extends defineLanguage(
  "Core",
  { entry: "Module", definition: "Decl" },
  {
    Module: { Module: { ...moduleHeader, imports: names, decls: z.array(ref("Decl")) } },
    Decl: {
      ...typeDeclarations,
      /** All top-level bindings see each other. */
      Define: { binding },
      /** The built module exports the global `name` as `entity`. `signature` is its TypeScript type. */
      Export: { name, entity: z.string(), signature: z.string() },
    },
    Binding: { Bind: { name, ...bindingTraits, rhs: expr } },
    Expr: {
      Var: { name },
      Lit: literal,
      App: { fn: expr, args: exprs },
      Lambda: { params: names, body: expr },
      Let: { binding, body: expr },
      LetRec: { bindings: z.array(binding), body: expr },
      /** Evaluates the scrutinee and names its value. Without a fallback, the alternatives cover all that can occur. */
      Case: { scrutinee: expr, binder: name, alts: z.array(ref("Alt")), fallback: expr.optional() },
      /** Saturated. A field whose layout is "evaluated" is given a literal or an evaluated variable. */
      Build: { name, args: exprs },
      /** A function of the runtime, given its arguments as they are. An effect yields `(# result #)`. */
      Prim: { name, args: exprs, effect: z.boolean() },
      /** Like Prim, for the function that the JavaScript expression `code` denotes. */
      Foreign: { code: z.string(), args: exprs, effect: z.boolean() },
      /** A label for `rhs`, which `body` may jump to from its tail positions. */
      Join: { label: name, params: names, rhs: expr, body: expr },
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
) {}
