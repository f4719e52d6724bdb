/** The compiler recurses as deeply as programs nest, and only a Worker can be given a stack for that. */
import { writeSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { engineFlags, workerLimits } from "../link/engine.ts";
import { HOLD_MS, setOptimisingTier } from "./optimising-tier.ts";

/** What the Worker is asked to do. */
export interface Task {
  readonly name: "command" | "build-library";
  readonly words: readonly string[];
}

/** GHC's exit status when the heap is exhausted. */
const OUT_OF_MEMORY = 251;
const FAULTY_COMPILER = 70;

/** Kinds of task that differ in V8's flags, or in how much of the compiler they use. */
export function workloadOf({ words }: Task): "run" | "quick-run" | "compile" {
  if (words[0] !== "run") return "compile";
  return words.includes("-O0") ? "quick-run" : "run";
}

/** Gives the exit status. */
export function launch(script: string, task: Task): Promise<number> {
  // Setting a flag slows the Worker's start, which only an optimised program is likely to repay.
  if (workloadOf(task) === "run") process.getBuiltinModule("node:v8").setFlagsFromString(engineFlags);
  setTimeout(setOptimisingTier, HOLD_MS, true).unref();
  // With its streams left unconnected, this thread never makes the real ones non-blocking.
  const worker = new Worker(script, {
    workerData: task,
    resourceLimits: workerLimits,
    execArgv: [],
    stdout: true,
    stderr: true,
  });
  return new Promise((finish) => {
    worker.on("error", (error: Error & { code?: string }) => {
      const isFull = error.code === "ERR_WORKER_OUT_OF_MEMORY";
      writeSync(2, `lamina: ${isFull ? "heap overflow" : error.message}\n`);
      finish(isFull ? OUT_OF_MEMORY : FAULTY_COMPILER);
    });
    worker.on("exit", finish);
  });
}
