/** As much JavaScript as the compiler writes. Names are still Haskell's: the printer makes them identifiers. */

import * as z from "zod";
import type { Scoping } from "../kit/binding/scoping.ts";
import { ref } from "../kit/fields.ts";
import { defineLanguage } from "../kit/language.ts";
import type { Node } from "../kit/node.ts";
import type { Notation } from "../kit/notation.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { invariantsOf } from "../shared/core/invariants.ts";
import { checkNames, isImported } from "../shared/core/scopes.ts";
import { moduleHeader, placeInProgram } from "../shared/module-header.ts";
import { javaScriptNotation } from "./notation/javascript.ts";
import { checkStatements } from "./support/check-statements.ts";
import { ownerOf } from "./support/procedures.ts";

const name = z.string();
const names = z.array(name);
const expr = ref("Expr");
const exprs = z.array(expr);
const block = z.array(ref("Statement"));
const inOrder = { sequential: true };

export class JavaScript extends defineLanguage(
  "JavaScript",
  { entry: "Module", definition: "Decl" },
  {
    Module: { Module: { ...moduleHeader, imports: names, ...placeInProgram, decls: z.array(ref("Decl")) } },
    Decl: {
      Function: { name, params: names, body: block },
      /** Constants may refer to each other, so `fill` runs after all of them have been allocated. */
      Constant: { name, value: expr, fill: block },
      Export: { name, entity: z.string(), signature: z.string() },
    },
    /** No block falls off its end: each finishes with Return, Break or Continue. */
    Statement: {
      Declare: { name, value: expr.optional() },
      Assign: { name, value: expr },
      Store: { object: expr, field: z.number(), value: expr },
      /** Replaces a thunk by its value, in place. */
      Force: { name },
      Clear: { names },
      /** Clears the registers in which V8's interpreter still has copies of the last call's arguments. */
      ClearRegisters: { count: z.number() },
      Return: { value: expr },
      If: { test: expr, body: block },
      Switch: { value: expr, cases: z.array(z.object({ constant: expr, body: block })) },
      Labelled: { label: name, body: block },
      Break: { label: name },
      Forever: { body: block },
      Continue: {},
    },
    Expr: {
      Local: { name },
      Global: { name },
      /** A function or class of the runtime. */
      Runtime: { name },
      Number: { value: z.string().regex(/^(-?(\d+n|\d+(\.\d+)?(e[-+]?\d+)?|Infinity)|NaN)$/) },
      String: { value: z.string() },
      Null: {},
      This: {},
      /** Fields count from 0. */
      Field: { object: expr, field: z.number() },
      /** With an `index` it is a constructor, and otherwise the overflow of a thunk or closure. */
      Object: { index: z.number().optional(), fields: exprs },
      Array: { items: exprs },
      New: { kind: z.enum(["Thunk", "Closure"]), args: exprs },
      Call: { fn: expr, args: exprs },
      /** Calls a closure's code. */
      Enter: { closure: expr, args: exprs },
      /** A primitive that is written in line; see javascript/operators.ts. Its arguments are atoms. */
      Operation: { name, args: exprs },
      /** The code of a foreign import. */
      Verbatim: { code: z.string() },
    },
  },
) {
  static override invariants: Invariants = invariantsOf(() => JavaScript, [checkNames, checkStatements]);
  static override notation: Notation<JavaScript> = javaScriptNotation;
  static override scoping: Scoping<JavaScript, "local" | "global" | "label"> = {
    spaces: {
      local: { reference: "Local", verified: false },
      global: { reference: "Global", external: isImported, verified: false },
      label: { verified: false },
    },
    forms: {
      Module: { decls: { scope: ["decls"] } },
      Function: {
        name: { binds: "global", exported: true },
        params: { binds: "local", scope: ["body"] },
        body: inOrder,
      },
      Constant: { name: { binds: "global", exported: true }, fill: inOrder },
      Export: { name: { uses: "global" } },
      Declare: { name: { binds: "local", exported: true } },
      Assign: { name: { uses: "local" } },
      Force: { name: { uses: "local" } },
      Clear: { names: { uses: "local" } },
      If: { body: inOrder },
      Switch: { cases: { each: { body: inOrder } } },
      Labelled: { label: { binds: "label", scope: ["body"] }, body: inOrder },
      Break: { label: { uses: "label" } },
      Forever: { body: inOrder },
      Local: { name: { uses: "local" } },
      Global: { name: { uses: "global" } },
    },
  };
  static override namesOf = (decl: Node<JavaScript, "Decl">): string[] => [ownerOf(decl.name)];
}
