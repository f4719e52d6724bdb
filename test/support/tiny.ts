/** Two small languages, for tests of the kit. */
import { defineLanguage, type Node, ref, removed } from "lamina-nanopass";
import * as z from "zod";

export const expr = ref("Expr");

export class Signed extends defineLanguage(
  "Signed",
  { entry: "Expr" },
  {
    Expr: {
      Num: { value: z.number() },
      Var: { name: z.string() },
      Neg: { operand: expr },
      Sub: { left: expr, right: expr },
      Let: { name: z.string(), value: expr, body: expr },
    },
  },
) {}

export class Unsigned extends Signed.extend("Unsigned", { Expr: { Neg: removed } }) {}

export const num = (value: number): Node<Signed, "Num"> => ({ tag: "Num", value });

export const span = (line: number) => ({ line, column: 1, endLine: line, endColumn: 2 });
