/**
 * Stops a pass that hangs or eats memory, and says at which line. A second thread keeps watch. Through V8's inspector
 * it can run a function on top of the busy thread's stack, and that stack is what points into the student's file.
 */
import { join } from "node:path";
import { placeOf } from "../../places.ts";
import { codeFolder } from "../files/package-paths.ts";
import { startThread } from "../threads.ts";

/** Called with true when a solution's code starts to run, and with false when it has returned. */
export type Watch = (isRunning: boolean) => void;

export const watchdogThread = join(codeFolder, "watchdog-thread.cjs");

/** For one call of a pass. Time is the processor's, so that a busy machine costs no marks. */
const LIMITS = { seconds: 2, idleSeconds: 20, megabytes: 256 };

export interface Orders {
  /** Holds the number of the call that is running, or 0. */
  readonly currentCall: Int32Array;
  readonly limits: typeof LIMITS;
  /** The global function to call on the main thread, with the limit that was passed. */
  readonly alarm: string;
}

/** `lastWords` is told the problem, and then the process ends. */
export function startWatchdog(file: string, lastWords: (problem: string) => void): Watch {
  const stopSolution = (excess: "time" | "memory"): void => {
    const fault =
      excess === "time"
        ? `did not finish in ${LIMITS.seconds} s. Does a loop or a recursion never end?`
        : `took more than ${LIMITS.megabytes} MB of memory. Does something grow without end?`;
    lastWords(`${file} ${fault}${placeOf(new Error(), "It was stopped")}`);
    process.kill(process.pid, "SIGKILL");
  };
  const orders: Orders = {
    currentCall: new Int32Array(new SharedArrayBuffer(4)),
    limits: LIMITS,
    alarm: "stopSolution",
  };
  Object.assign(globalThis, { [orders.alarm]: stopSolution });
  startThread(watchdogThread, orders).unref();
  let calls = 0;
  return (isRunning) => Atomics.store(orders.currentCall, 0, isRunning ? ++calls : 0);
}
