/** The thread that runs a program. It is started first, and gets ready while the program is being compiled. */
import { writeSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { statusOf } from "../../tools/node/threads.ts";
import { configureEngine, OUT_OF_MEMORY, workerLimits } from "./engine.ts";
import type { Linked } from "./link.ts";

const WAIT_AND_RUN = `require("node:worker_threads").parentPort.once("message", ([program, name, args]) => {
  process.exit(require("node:vm").runInThisContext("(" + program + ")", name)().run(name, args));
});`;

export interface Runner {
  /** Gives the program's exit status. */
  run(linked: Linked, name: string, args: readonly string[]): Promise<number>;
}

export function startRunner(isBrief: boolean): Runner {
  configureEngine(isBrief, () => {
    writeSync(2, "lamina: heap overflow\n");
    process.exit(OUT_OF_MEMORY);
  });
  // With its streams left unconnected, this thread never makes the real ones non-blocking.
  const options = { eval: true, execArgv: [], stdout: true, stderr: true, resourceLimits: workerLimits };
  const worker = new Worker(WAIT_AND_RUN, options);
  const status = statusOf(worker);
  worker.unref();
  return {
    run({ program }, name, args) {
      worker.ref();
      worker.postMessage([program, name, args]);
      return status;
    },
  };
}
