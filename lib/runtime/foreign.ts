/** Calls across the border, in both directions. Exceptions are translated as they cross. */
import { writeStandardOutput } from "./io/output.ts";
import { apply, force, HaskellException, type Lazy, runAction } from "./kit/heap.ts";
import { MALFORMED_PROGRAM } from "./malformed.ts";
import { SystemFailure } from "./system-failure.ts";
import { packString } from "./text.ts";
import type { List } from "./values.ts";

export { cFunction } from "./foreign-c.ts";
export { flushForForeign } from "./foreign-console.ts";
export * from "./foreign-values.ts";

export function callForeign(callee: Lazy, ...args: unknown[]): unknown {
  const fn = force(callee);
  if (typeof fn !== "function") {
    throw new SystemFailure("InvalidArgument", "call", "<foreign>", fn === 0 ? "null pointer" : "not a function");
  }
  try {
    return fn(...args);
  } catch (thrown) {
    if (thrown instanceof Error && thrown.cause instanceof HaskellException) throw thrown.cause;
    if (thrown instanceof RangeError && thrown.message.includes("call stack")) throw thrown;
    throw new SystemFailure("OtherError", "call", "<foreign>", describe(thrown));
  }
}

/** JavaScript can throw anything, even an object that has no text. */
function describe(thrown: unknown): string {
  try {
    return String(thrown);
  } catch {
    return "an object was thrown";
  }
}

/** `adapted` takes `arity` foreign values, and gives an action that yields one. */
export function makeCallback(arity: number, adapted: Lazy): (...args: unknown[]) => unknown {
  return (...given) => {
    const args = Array.from({ length: arity }, (_, i) => given[i]);
    try {
      return force(runAction(arity === 0 ? adapted : apply(adapted, ...args)));
    } catch (thrown) {
      const isMalformed = thrown instanceof TypeError || thrown instanceof ReferenceError;
      throw isMalformed ? new Error(MALFORMED_PROGRAM, { cause: thrown }) : thrown;
    } finally {
      writeStandardOutput();
    }
  };
}

export function throwToCaller(message: Lazy<List<number>>, failure: Lazy): never {
  throw new Error(packString(message), { cause: new HaskellException(failure) });
}
