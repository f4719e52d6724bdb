/** The script of the thread that runner.ts starts. It waits to be sent a program. */
import { runInThisContext } from "node:vm";
import { parentPort } from "node:worker_threads";
import { runToTheEnd } from "./program-thread.ts";

parentPort?.once("message", ({ program, name, args }: { program: string; name: string; args: string[] }) => {
  runToTheEnd(runInThisContext(`(${program})`, name), name, args);
});
