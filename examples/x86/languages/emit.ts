/** The last steps to what an assembler takes. */
import { type Invariant, type Node, type Notation, removed, type Scoping } from "lamina-nanopass";
import * as z from "zod";
import { runWithFrames, runWithoutFrames } from "../interpreters/x86.ts";
import { framedNotation, linearNotation } from "../notation/assembly.ts";
import { bothInMemory, isWide } from "../support/encoding.ts";
import { REGISTERS } from "../support/registers.ts";
import { Allocated } from "./allocate.ts";
import type { Space } from "./blocks.ts";
import { comparison, instructions, name, operand } from "./fields.ts";

const register = z.enum(REGISTERS);

/** A function is one list of instructions, and each falls through to the next. */
export class Linear extends Allocated.extend("Linear", {
  Function: { Function: { name, code: instructions } },
  Block: removed,
  Exit: removed,
  Instruction: {
    Label: { name },
    Jump: { target: name },
    /** Sets the flags, for JumpIf to read. */
    Compare: { left: operand, right: operand },
    JumpIf: { operator: comparison, target: name },
    Return: {},
  },
}) {
  static override notation: Notation<Linear> = linearNotation;
  static override interpreter = runWithoutFrames;
  static override scoping: Scoping<Linear, Space> = {
    forms: {
      Function: { name: { binds: "function", exported: true }, code: { scope: ["code"] } },
      Label: { name: { binds: "label", exported: true } },
      JumpIf: { target: { uses: "label" } },
    },
  };
}

/** The stack is plain memory, and each function saves and restores what it must. */
export class Framed extends Linear.extend("Framed", {
  Instruction: { Push: { register }, Pop: { register } },
  Place: { Incoming: removed, Outgoing: removed, Memory: { base: register, offset: z.int32() } },
  Home: { Slot: removed },
}) {
  static override notation: Notation<Framed> = framedNotation;
  static override interpreter = runWithFrames;
}

function isEncodable(instruction: Node<Assembly, "Instruction">): boolean {
  switch (instruction.tag) {
    case "Move":
      return instruction.to.tag === "Register" || !(isWide(instruction.from) || instruction.from.tag === "Memory");
    case "Apply": {
      const { operator, from, to } = instruction;
      return !isWide(from) && !bothInMemory(from, to) && (operator !== "*" || to.tag === "Register");
    }
    case "Compare": {
      const { left, right } = instruction;
      return left.tag !== "Integer" && !isWide(right) && !bothInMemory(left, right);
    }
    case "Divide":
      return instruction.by.tag !== "Integer";
    default:
      return true;
  }
}

const instructionsExist: Invariant<Assembly> = ({ functions }, reject) => {
  for (const instruction of functions.flatMap(({ code }) => code))
    if (!isEncodable(instruction)) reject(instruction, "operands that x86-64 allows for this instruction");
};

/** All functions go into one file, where a label is visible from end to end. */
const labelsDiffer: Invariant<Assembly> = ({ functions }, reject) => {
  const seen = new Set<string>();
  for (const label of functions.flatMap(({ code }) => code).filter((each) => each.tag === "Label")) {
    if (seen.has(label.name)) reject(label, "a label that no other function has");
    seen.add(label.name);
  }
};

/** Every instruction is one that the processor has. */
export class Assembly extends Framed.extend("Assembly", {}) {
  static override invariants: Invariant<Assembly>[] = [instructionsExist, labelsDiffer];
}
