/** Which operands the processor allows. */
import type { Node } from "lamina-nanopass";
import type { Framed } from "../languages/emit.ts";

type Operand = Node<Framed, "Operand">;

/** Only a move to a register has room for a constant of more than 32 bits. */
export function isWide(operand: Operand): boolean {
  return operand.tag === "Integer" && BigInt.asIntN(32, operand.value) !== operand.value;
}

export function bothInMemory(first: Operand, second: Operand): boolean {
  return first.tag === "Memory" && second.tag === "Memory";
}
