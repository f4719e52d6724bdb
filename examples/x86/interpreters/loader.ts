/** Brings a function of any x86 language into the one shape that the processor runs. */
import type { Node } from "lamina-nanopass";
import type { Allocated, Coloured, Live } from "../languages/allocate.ts";
import type { Framed } from "../languages/emit.ts";
import type { Selected } from "../languages/select.ts";

/** Between them, these have every form of every x86 language. */
export type X86<Sort extends "Program" | "Function" | "Instruction" | "Operand" | "Place"> =
  Node<Selected, Sort> | Node<Live, Sort> | Node<Coloured, Sort> | Node<Allocated, Sort> | Node<Framed, Sort>;

export type Action = X86<"Instruction"> | Node<Selected, "Exit"> | Node<Coloured, "Exit">;

export interface Routine {
  readonly name: string;
  readonly params: readonly string[];
  readonly code: readonly Action[];
  /** The position of each label in `code`. */
  readonly labels: ReadonlyMap<string, number>;
  readonly homes: ReadonlyMap<string, X86<"Place">>;
}

function codeOf(fn: X86<"Function">): readonly Action[] {
  if ("code" in fn) return fn.code;
  const code: Action[] = [{ tag: "Jump", target: fn.entry }];
  for (const [name, { body, exit }] of fn.blocks) {
    code.push({ tag: "Label", name });
    for (const item of body) code.push(item.tag === "Step" ? item.instruction : item);
    code.push(exit);
  }
  return code;
}

export function load(fn: X86<"Function">): Routine {
  const code = codeOf(fn);
  return {
    name: fn.name,
    params: "params" in fn ? fn.params : [],
    code,
    labels: new Map(code.flatMap((action, position) => (action.tag === "Label" ? [[action.name, position]] : []))),
    homes: "homes" in fn ? fn.homes : new Map(),
  };
}
