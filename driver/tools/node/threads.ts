import { writeSync } from "node:fs";
import type { Worker } from "node:worker_threads";
import { OUT_OF_MEMORY } from "../../haskell/link/engine.ts";
import { Exit } from "./cli/command.ts";

/** The exit status that a Worker ends with. If it dies, the reason goes to stderr. */
export function statusOf(worker: Worker): Promise<number> {
  return new Promise((finish) => {
    worker.on("error", (error: Error & { code?: string }) => {
      const isFull = error.code === "ERR_WORKER_OUT_OF_MEMORY";
      writeSync(2, `lamina: ${isFull ? "heap overflow" : error.message}\n`);
      finish(isFull ? OUT_OF_MEMORY : Exit.faultyCompiler);
    });
    worker.on("exit", finish);
  });
}
