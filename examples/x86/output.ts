/** The two things to do with a compiled program: write it out for gcc, or run it on the interpreter. */
import { type Execution, type Program, printPretty } from "lamina-nanopass";
import { Trap } from "./interpreters/world.ts";
import { runWithFrames } from "./interpreters/x86.ts";
import { Assembly } from "./languages/emit.ts";
import { RUNTIME_ASSEMBLY } from "./support/runtime.ts";

/** The status of a process that an illegal instruction has killed. */
const TRAPPED = 132;

export function assemblyFile(program: Program<Assembly>): string {
  return `    .text\n${printPretty(Assembly, program)}\n${RUNTIME_ASSEMBLY}`;
}

/** `input` is called only if the program reads. */
export function execute(program: Program<Assembly>, input: () => string): Required<Omit<Execution, "stopped">> {
  try {
    const { output, error } = runWithFrames(program, { input });
    return { stdout: output, stderr: error ? `error: ${error}\n` : "", status: error ? 1 : 0 };
  } catch (thrown) {
    if (!(thrown instanceof Trap)) throw thrown;
    return { stdout: thrown.output, stderr: `trap: ${thrown.message}\n`, status: TRAPPED };
  }
}
