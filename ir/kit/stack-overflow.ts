/** A full stack is the program's size and not a fault in the code that met it, so it is told apart. */
export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes("call stack");
}
