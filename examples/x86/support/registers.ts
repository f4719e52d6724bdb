/** The registers of x86-64, and their roles in the System V calling convention. */

export const ARGUMENTS = ["rdi", "rsi", "rdx", "rcx", "r8", "r9"] as const;
/** A call may leave anything in these. */
export const CALLER_SAVED = ["rax", ...ARGUMENTS, "r10", "r11"] as const;
/** A function that uses one of these must put back what was there. */
export const CALLEE_SAVED = ["rbx", "r12", "r13", "r14", "r15", "rbp"] as const;
export const REGISTERS = [...CALLER_SAVED, ...CALLEE_SAVED, "rsp"] as const;
export type Register = (typeof REGISTERS)[number];

/**
 * Those that a variable can live in, the ones that need no saving first. The frame has rsp and rbp, and the last
 * passes need r10 and r11 to patch instructions.
 */
export const ALLOCATABLE: readonly Register[] = [
  "rcx",
  "rdx",
  "rsi",
  "rdi",
  "r8",
  "r9",
  "rax",
  "rbx",
  "r12",
  "r13",
  "r14",
  "r15",
];

/** How many of a call's arguments go on the stack. */
export function stackArguments(arity: number): number {
  return Math.max(0, arity - ARGUMENTS.length);
}
