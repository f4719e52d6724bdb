/** The thread that runs a program for `lamina run`. It is started first, and gets ready during the compilation. */
import { builtFiles } from "../built-files.ts";
import type { Linked } from "./link.ts";
import { startProgramThread } from "./program-thread.ts";

export interface Runner {
  /** Gives the program's exit status. */
  run(linked: Linked, name: string, args: readonly string[]): Promise<number>;
}

export function startRunner(isBrief: boolean): Runner {
  const { thread, status } = startProgramThread(builtFiles.runnerThread, undefined, "lamina", isBrief);
  thread.unref();
  return {
    run({ program }, name, args) {
      thread.ref();
      thread.postMessage({ program, name, args });
      return status;
    },
  };
}
