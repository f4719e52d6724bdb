/** x86-64, with as many variables as it likes. */
import { changed, type Notation, ref, removed, type Scoping } from "lamina-nanopass";
import * as z from "zod";
import { runWithoutFrames } from "../interpreters/x86.ts";
import { conventionalNotation, selectedNotation } from "../notation/x86.ts";
import { REGISTERS } from "../support/registers.ts";
import { Blocks, labelledBlocks, type Space } from "./blocks.ts";
import { index, instructions, integer, name, operand, place } from "./fields.ts";

/** Calls, returns and branches are still whole. */
export class Selected extends Blocks.extend("Selected", {
  Block: { Block: changed({ body: instructions }) },
  Statement: removed,
  Expr: removed,
  Atom: removed,
  Instruction: {
    Move: { from: operand, to: place },
    /** `to = to operator from` */
    Apply: { operator: z.enum(["+", "-", "*"]), from: operand, to: place },
    Negate: { to: place },
    /** Fills rdx with the sign of rax, to make the 128 bits that Divide takes. */
    Extend: {},
    /** Leaves the quotient in rax, and the remainder in rdx. */
    Divide: { by: operand },
    Call: { callee: name, args: z.array(operand), to: place },
  },
  Exit: { Branch: changed({ left: operand, right: operand }), Return: { value: operand } },
  Operand: { Integer: { value: integer }, Place: ref("Place") },
  Place: { Variable: { name }, Home: ref("Home") },
  /** Somewhere that a variable could live. */
  Home: { Register: { name: z.enum(REGISTERS) } },
}) {
  static override notation: Notation<Selected> = selectedNotation;
  static override interpreter = runWithoutFrames;
}

/** Six arguments travel in registers and the rest on the stack. The result comes back in rax. */
export class Conventional extends Selected.extend("Conventional", {
  Function: { Function: changed({ params: removed }) },
  Instruction: { Call: { callee: name, arity: index } },
  Exit: { Return: {} },
  /** The stack's arguments, as the callee and the caller see them. */
  Place: { Incoming: { index }, Outgoing: { index } },
}) {
  static override notation: Notation<Conventional> = conventionalNotation;
  static override interpreter = runWithoutFrames;
  static override scoping: Scoping<Conventional, Space> = { forms: { Function: labelledBlocks } };
}
