/** Each line that ends in a comment is a type error, and no other is. */
import * as z from "zod";
import type { Scoping } from "../../../../../ir/kit/binding/scoping.ts";
import { ref } from "../../../../../ir/kit/fields.ts";
import { defineLanguage } from "../../../../../ir/kit/language.ts";

const [name, expr] = [z.string(), ref("Expr")];

class Small extends defineLanguage(
  "Small",
  { entry: "Expr" },
  {
    Expr: {
      Var: { name },
      Number: { value: z.number() },
      Lambda: { params: z.set(name), body: expr },
      Let: { pairs: z.array(z.tuple([name, expr])), body: expr },
      Table: { rows: z.map(name, expr), columns: z.record(name, expr), cell: z.object({ name }).optional() },
    },
  },
) {}

const exported = { binds: "variable", exported: true } as const;

export const rules: Scoping<Small>["forms"][] = [
  { Var: { name: { uses: "variable" } }, Lambda: { params: { binds: "variable", scope: ["body"] } } },
  { Let: { pairs: { scope: ["body"], each: { 0: exported } } } },
  { Table: { rows: { each: { key: exported } }, columns: { each: { key: exported } } } },
  { Table: { cell: { each: { name: exported } } } },
  { Lamda: {} }, // Lamda
  { Var: { nam: { uses: "variable" } } }, // nam
  { Var: { name: { uses: "label" } } }, // label
  { Lambda: { params: { binds: "variable", scope: ["bdy"] } } }, // bdy
  { Lambda: { body: { uses: "variable" } } }, // uses
  { Number: { value: { uses: "variable" } } }, // neither names nor nodes
  { Let: { pairs: { each: { 2: exported } } } }, // 2
  { Table: { rows: { each: { label: exported } } } }, // label
];

export const spaces: Scoping<Small>["spaces"] = { variable: { reference: "Variable" } }; // Variable
