/** The script of the thread that watchdog.ts starts. */
import { Session } from "node:inspector";
import { workerData } from "node:worker_threads";
import type { Orders } from "./watchdog.ts";

const { currentCall, limits, alarm }: Orders = workerData;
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
  const session = new Session();
  session.connectToMainThread();
  // The inspector takes only text.
  session.post("Runtime.evaluate", { expression: `${alarm}("${isFull ? "memory" : "time"}")` });
}, 20);
