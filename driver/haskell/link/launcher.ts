/** The end of every built program that has a `main`. Started by node, the module starts itself again in a thread. */
import { type LinkedProgram, runToTheEnd, startProgramThread } from "./program-thread.ts";

export function launch(url: string, program: LinkedProgram): void {
  // Outside Node, the module can only be imported.
  if (!globalThis.process?.getBuiltinModule) return;
  const { workerData } = process.getBuiltinModule("node:worker_threads");
  if (workerData?.laminaProgram && isSameFile(workerData.laminaProgram, url))
    runToTheEnd(program, workerData.name, workerData.args);
  const [, started = "", ...args] = process.argv;
  if (!isSameFile(started, url)) return;
  const { name } = process.getBuiltinModule("node:path").parse(started);
  startProgramThread(new URL(url), { laminaProgram: started, name, args }, name, false).status.then((status) => {
    process.exitCode = status;
  });
}

function isSameFile(path: string, url: string): boolean {
  const { realpathSync } = process.getBuiltinModule("node:fs");
  try {
    return realpathSync(path) === realpathSync(new URL(url));
  } catch {
    return false;
  }
}
