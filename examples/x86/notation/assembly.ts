/** From Linear on, names print as the assembler's symbols. So Assembly's notation is the text that gcc takes. */
import type { Notation } from "lamina-nanopass";
import type { Framed, Linear } from "../languages/emit.ts";
import { isRuntime } from "../support/runtime.ts";
import { lines } from "./layout.ts";

const JUMPS = { "==": "je", "!=": "jne", "<": "jl", "<=": "jle", ">": "jg", ">=": "jge" };

/** Whatever a name holds, it stays one symbol, and no two names become the same one. */
function escaped(name: string): string {
  return name.replace(/\W/g, (character) => (character === "~" ? "." : `$${character.charCodeAt(0)}$`));
}

/** The prefix keeps a user's `printf` or `main` apart from the C library's. */
const functionSymbol = (name: string): string => (isRuntime(name) ? name : `fn_${escaped(name)}`);
const labelSymbol = (name: string): string => `.L${escaped(name)}`;

export const linearNotation: Notation<Linear> = {
  Function: ({ name, code }, print) =>
    lines([`${functionSymbol(name)}:`, ...code.map((each) => [each.tag === "Label" ? "" : "    ", print(each)])]),
  Call: ({ callee }) => `call ${functionSymbol(callee)}`,
  Label: ({ name }) => `${labelSymbol(name)}:`,
  Jump: ({ target }) => `jmp ${labelSymbol(target)}`,
  Compare: ({ left, right }, print) => ["cmpq ", print(right), ", ", print(left)],
  JumpIf: ({ operator, target }) => `${JUMPS[operator]} ${labelSymbol(target)}`,
};

export const framedNotation: Notation<Framed> = {
  Push: ({ register }) => `pushq %${register}`,
  Pop: ({ register }) => `popq %${register}`,
  Memory: ({ base, offset }) => `${offset}(%${base})`,
};
