/** The compiler recurses as deeply as programs nest, so it works in a thread with a large stack. */
import { ROOMY_THREAD, startThread, statusOf } from "../tools/node/threads.ts";

/** What the thread is asked to do. */
export interface Task {
  readonly name: "command" | "build-library";
  readonly words: readonly string[];
}

/** What the compiler allocates mostly survives a few passes, so its nursery would soon grow to any limit. */
const LIMITS = { ...ROOMY_THREAD, maxYoungGenerationSizeMb: 48 };

/** Gives the exit status. */
export function launch(script: string, task: Task): Promise<number> {
  return statusOf(startThread(script, task, LIMITS), "lamina", (error) => error?.message);
}
