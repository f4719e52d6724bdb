/**
 * The one way to start a thread. Only a Worker can be given a stack for recursion a million calls deep, which both
 * compilers and compiled programs need. Built programs carry this file, so it imports nothing.
 */
import type { ResourceLimits, Worker } from "node:worker_threads";

export const ROOMY_THREAD = { stackSizeMb: 2000, maxYoungGenerationSizeMb: 192, maxOldGenerationSizeMb: 4608 } as const;

const FAULT_IN_THREAD = 70;
const OUT_OF_MEMORY = 251;

/** The script finds `data` as `workerData`. It writes to the descriptors itself. */
export function startThread(script: string | URL, data: unknown, resourceLimits?: ResourceLimits): Worker {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  // With its streams left unconnected, it starts sooner, and this thread never makes the real ones non-blocking.
  return new Worker(script, { workerData: data, resourceLimits, execArgv: [], stdout: true, stderr: true });
}

/** The exit status that a thread ends with. If it dies, `explain` words the reason for stderr, after `name`. */
export function statusOf(thread: Worker, name: string, explain: (error: Error) => string): Promise<number> {
  return new Promise((finish) => {
    thread.on("error", (error: Error & { code?: string }) => {
      if (error?.code === "ERR_WORKER_OUT_OF_MEMORY") endForLackOfMemory(name);
      complain(name, explain(error));
      finish(FAULT_IN_THREAD);
    });
    thread.on("exit", finish);
  });
}

export function endForLackOfMemory(name: string): never {
  complain(name, "heap overflow");
  process.exit(OUT_OF_MEMORY);
}

function complain(name: string, message: string): void {
  process.getBuiltinModule("node:fs").writeSync(2, `${name}: ${message}\n`);
}
