/** Running a linked program's `main`. */
import { endProgram, setProgram } from "./io.ts";
import { apply, runAction, unshared } from "./kit/calls.ts";
import { force, type Lazy } from "./kit/heap.ts";

/** Counted only by code that was linked for `--stats`. */
export const allocated = { constructors: 0, thunks: 0, closures: 0 };

/** Returns the exit status. `runMain` is the library's, which reports uncaught exceptions and flushes. */
export function runProgram(runMain: Lazy, main: Lazy, name: string, args: readonly string[]): number {
  setProgram(name, args);
  try {
    return Number(force(runAction(apply(runMain, unshared(main)))));
  } catch (thrown) {
    // What it printed before it broke says how far it got.
    endProgram();
    throw thrown;
  }
}
