/** Both ends of the thread in which a compiled program runs, whether it was built or not. */
import type { Worker } from "node:worker_threads";
import { MALFORMED_PROGRAM } from "../../../lib/runtime/malformed.ts";
import { endForLackOfMemory, ROOMY_THREAD, startThread, statusOf } from "../../tools/node/threads.ts";
import { configureEngine } from "./engine.ts";

/** What the linker makes. */
export type LinkedProgram = () => { run(name: string, args: readonly string[]): number };

/** How V8 refuses to make a number, a string or an array any larger. */
const TOO_LARGE = /too big|size exceeded|Invalid (string|array|typed array) length|allocation failed|string longer/;

/** `name` starts any message about how the program ended. */
export function startProgramThread(
  script: string | URL,
  data: unknown,
  name: string,
  isBrief: boolean,
): { thread: Worker; status: Promise<number> } {
  configureEngine(isBrief, () => endForLackOfMemory(name));
  const thread = startThread(script, data, ROOMY_THREAD);
  // The program deals with its own exceptions, and with those of foreign calls. So this is a fault in its code.
  const explain = (error: Error): string => MALFORMED_PROGRAM + (process.env.LAMINA_TRACE ? `\n${error?.stack}` : "");
  return { thread, status: statusOf(thread, name, explain) };
}

export function runToTheEnd(program: LinkedProgram, name: string, args: readonly string[]): never {
  Object.assign(globalThis, { require: requireForForeignCode });
  try {
    process.exit(program().run(name, args));
  } catch (thrown) {
    if (thrown instanceof Error && TOO_LARGE.test(thrown.message)) endForLackOfMemory(name);
    throw thrown;
  }
}

/** It finds packages from the current folder. */
export function requireForForeignCode(specifier: string): unknown {
  return process.getBuiltinModule("node:module").createRequire(`${process.cwd()}/`)(specifier);
}
