/**
 * Stops a pass that hangs or eats memory, and says at which line. A second thread keeps watch. Through V8's inspector
 * it can run a function on top of the busy thread's stack, and that stack is what points into the student's file.
 */
import { Worker } from "node:worker_threads";
import { placeOf } from "../../labs/problems.ts";

/** Called with true when a solution's code starts to run, and with false when it has returned. */
export type Watch = (isRunning: boolean) => void;

/** For one call of a pass. Time is the processor's, so that a busy machine costs no marks. */
const LIMITS = { seconds: 2, idleSeconds: 20, megabytes: 256 };

/** `lastWords` is told the problem, and then the process ends. */
export function startWatchdog(file: string, lastWords: (problem: string) => void): Watch {
  const currentCall = new Int32Array(new SharedArrayBuffer(4));
  const stopSolution = (excess: "time" | "memory"): void => {
    const fault =
      excess === "time"
        ? `did not finish in ${LIMITS.seconds} s. Does a loop or a recursion never end?`
        : `took more than ${LIMITS.megabytes} MB of memory. Does something grow without end?`;
    lastWords(`${file} ${fault}${placeOf(new Error(), "It was stopped")}`);
    process.kill(process.pid, "SIGKILL");
  };
  Object.assign(globalThis, { stopSolution });
  const options = { eval: true, workerData: { currentCall, limits: LIMITS }, execArgv: [], stdout: true, stderr: true };
  new Worker(`(${keepWatch})(require("node:worker_threads").workerData)`, options).unref();
  let calls = 0;
  return (isRunning) => Atomics.store(currentCall, 0, isRunning ? ++calls : 0);
}

/** It is sent to the other thread as text, so it may use nothing from this file. */
function keepWatch({ currentCall, limits }: { currentCall: Int32Array; limits: typeof LIMITS }): void {
  let start = { call: 0, processor: 0, clock: 0, memory: 0 };
  let isStopping = false;
  setInterval(() => {
    const { user, system } = process.cpuUsage();
    const now = {
      call: Atomics.load(currentCall, 0),
      processor: (user + system) / 1e6,
      clock: performance.now() / 1e3,
      memory: process.memoryUsage.rss() / 2 ** 20,
    };
    if (now.call === 0 || now.call !== start.call) start = now;
    const isFull = now.memory - start.memory > limits.megabytes;
    const isLate = now.processor - start.processor > limits.seconds || now.clock - start.clock > limits.idleSeconds;
    if (isStopping || !(isFull || isLate)) return;
    isStopping = true;
    const session = new (process.getBuiltinModule("node:inspector").Session)();
    session.connectToMainThread();
    session.post("Runtime.evaluate", { expression: `stopSolution("${isFull ? "memory" : "time"}")` });
  }, 20);
}
