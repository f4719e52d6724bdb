/** The calculator's languages, from text to stack code. Zero is false, and any other number is true. */
import { defineLanguage, type Program, type Reject, ref, removed } from "lamina-nanopass";
import * as z from "zod";
import { evaluate, runMachine } from "./interpreters.ts";

const expr = ref("Expr");
const operator = z.enum(["+", "-", "*", "<"]);

export class Text extends defineLanguage("Text", { entry: "Text" }, { Text: { Text: { text: z.string() } } }) {}

export class Surface extends defineLanguage(
  "Surface",
  { entry: "Expr" },
  {
    Expr: {
      Number: { value: z.number() },
      Variable: { name: z.string() },
      Binary: { operator, left: expr, right: expr },
      Let: { name: z.string(), value: expr, body: expr },
      If: { test: expr, yes: expr, no: expr },
      And: { left: expr, right: expr },
      Not: { operand: expr },
    },
  },
) {
  static override interpreter = evaluate;
}

/** `If` is the only logic left. */
export class NoLogic extends Surface.extend("NoLogic", { Expr: { And: removed, Not: removed } }) {
  static override interpreter = evaluate;
}

/** A variable is the position of its `Bind` among those around it, the outermost being 0. */
export class Nameless extends NoLogic.extend("Nameless", {
  Expr: { Variable: removed, Let: removed, Slot: { index: z.int() }, Bind: { value: expr, body: expr } },
}) {
  static override interpreter = evaluate;
}

/** Jumps count instructions, from the one after the jump. */
export class Stack extends defineLanguage(
  "Stack",
  { entry: "Code" },
  {
    Code: { Code: { instructions: z.array(ref("Instruction")) } },
    Instruction: {
      Push: { value: z.number() },
      Apply: { operator },
      Load: { index: z.int() },
      Store: {},
      Forget: {},
      Jump: { by: z.int() },
      JumpIfZero: { by: z.int() },
    },
  },
) {
  static override interpreter = runMachine;
  static override invariants = [jumpsStayInside];
}

function jumpsStayInside({ instructions }: Program<Stack>, reject: Reject): void {
  instructions.forEach((instruction, at) => {
    if ("by" in instruction && at + instruction.by >= instructions.length)
      reject(instruction, "a jump within the code");
  });
}
