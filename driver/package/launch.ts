/** The compiler recurses as deeply as programs nest, and only a Worker can be given a stack for that. */
import { Worker } from "node:worker_threads";
import { workerLimits } from "../haskell/link/engine.ts";
import { statusOf } from "../tools/node/threads.ts";

/** What the Worker is asked to do. */
export interface Task {
  readonly name: "command" | "build-library";
  readonly words: readonly string[];
}

/** What the compiler allocates mostly survives a few passes, so its nursery would soon grow to any limit. */
const resourceLimits = { ...workerLimits, maxYoungGenerationSizeMb: 48 };

/** Gives the exit status. */
export function launch(script: string, task: Task): Promise<number> {
  // With its streams left unconnected, this thread never makes the real ones non-blocking.
  return statusOf(new Worker(script, { workerData: task, resourceLimits, execArgv: [], stdout: true, stderr: true }));
}
