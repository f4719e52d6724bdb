/** From text to a tree. A program of Surface is what the user wrote, faults and all. */
import { defineLanguage, type Notation, ref, type Scoping } from "lamina-nanopass";
import * as z from "zod";
import { runSource, runTokens } from "../interpreters/text.ts";
import { runTree } from "../interpreters/tree.ts";
import { sourceNotation, surfaceNotation, tokensNotation } from "../notation/tree.ts";
import { arithmetic, comparison, expr, integer, name, statements, type } from "./fields.ts";

export class Source extends defineLanguage(
  "Source",
  { entry: "Source" },
  { Source: { Source: { text: z.string() } } },
) {
  static override notation: Notation<Source> = sourceNotation;
  static override interpreter = runSource;
}

export class Tokens extends defineLanguage(
  "Tokens",
  { entry: "Tokens" },
  {
    Tokens: { Tokens: { tokens: z.array(ref("Token")) } },
    Token: { Token: { kind: z.enum(["keyword", "name", "number", "symbol", "end"]), text: z.string() } },
  },
) {
  static override notation: Notation<Tokens> = tokensNotation;
  static override interpreter = runTokens;
}

/** A `let` reaches from the next statement to the end of its block. */
const inOrder = { sequential: true };

export class Surface extends defineLanguage(
  "Surface",
  { entry: "Program", definition: "Function" },
  {
    Program: { Program: { functions: z.array(ref("Function")) } },
    /** Without a `result`, it returns nothing. */
    Function: { Function: { name, params: z.array(ref("Param")), result: type.optional(), body: statements } },
    Param: { Param: { name, type } },
    Statement: {
      Let: { name, type: type.optional(), value: expr },
      Assign: { name, value: expr },
      If: { test: expr, yes: statements, no: statements },
      While: { test: expr, body: statements },
      /** Counts up, and stops short of `to`. Both bounds are computed once. */
      For: { name, from: expr, to: expr, body: statements },
      Break: {},
      Continue: {},
      Return: { value: expr.optional() },
      Print: { value: expr },
      /** A call whose result is not wanted. */
      Do: { value: expr },
    },
    Expr: {
      Integer: { value: integer },
      Boolean: { value: z.boolean() },
      Variable: { name },
      Negate: { operand: expr },
      Arithmetic: { operator: arithmetic, left: expr, right: expr },
      Compare: { operator: comparison, left: expr, right: expr },
      Not: { operand: expr },
      And: { left: expr, right: expr },
      Or: { left: expr, right: expr },
      Conditional: { test: expr, yes: expr, no: expr },
      Call: { callee: name, args: z.array(expr) },
      Read: {},
    },
  },
) {
  static override notation: Notation<Surface> = surfaceNotation;
  static override interpreter = runTree;
  /** An unbound name is still the user's fault here, and not that of a pass. */
  static override scoping: Scoping<Surface, "variable" | "function"> = {
    spaces: { variable: { reference: "Variable", verified: false }, function: { verified: false } },
    forms: {
      Program: { functions: { scope: ["functions"] } },
      Function: { name: { binds: "function", exported: true }, params: { scope: ["body"] }, body: inOrder },
      Param: { name: { binds: "variable", exported: true } },
      Let: { name: { binds: "variable", exported: true } },
      Assign: { name: { uses: "variable" } },
      If: { yes: inOrder, no: inOrder },
      While: { body: inOrder },
      For: { name: { binds: "variable", scope: ["body"] }, body: inOrder },
      Variable: { name: { uses: "variable" } },
      Call: { callee: { uses: "function" } },
    },
  };
}
