/** What each instruction reads and writes. A location is a variable, such as `x~1`, or a register, such as `%rax`. */
import type { Node } from "lamina-nanopass";
import type { Conventional } from "../languages/select.ts";
import { ARGUMENTS, CALLER_SAVED } from "./registers.ts";

type Action = Node<Conventional, "Instruction" | "Exit">;

export function isRegister(location: string): boolean {
  return location.startsWith("%");
}

/** Constants and the stack's arguments never compete for a register, so they count for nothing. */
export function locationsOf(...operands: readonly Node<Conventional, "Operand">[]): string[] {
  return operands.flatMap((each) =>
    each.tag === "Variable" ? each.name : each.tag === "Register" ? `%${each.name}` : [],
  );
}

export function readBy(action: Action): string[] {
  switch (action.tag) {
    case "Move":
      return locationsOf(action.from);
    case "Apply":
      return locationsOf(action.from, action.to);
    case "Negate":
      return locationsOf(action.to);
    case "Divide":
      return ["%rax", "%rdx", ...locationsOf(action.by)];
    case "Call":
      return ARGUMENTS.slice(0, action.arity).map((name) => `%${name}`);
    case "Branch":
      return locationsOf(action.left, action.right);
    case "Extend":
    case "Return":
      return ["%rax"];
    case "Jump":
      return [];
  }
}

export function writtenBy(instruction: Node<Conventional, "Instruction">): string[] {
  switch (instruction.tag) {
    case "Extend":
      return ["%rdx"];
    case "Divide":
      return ["%rax", "%rdx"];
    case "Call":
      return CALLER_SAVED.map((name) => `%${name}`);
    default:
      return locationsOf(instruction.to);
  }
}
