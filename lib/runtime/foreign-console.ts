/** Keeps what foreign JavaScript prints in order with what Haskell prints. */
import { fs } from "./io/channel.ts";
import { writeStandardOutput } from "./io/output.ts";
import { systemCall } from "./system-failure.ts";
import type { Unit } from "./values.ts";

let isConsoleDirect = false;

/** `main` runs in a Worker, whose streams post to the main thread and so would print late, or never. */
function makeConsoleDirect(): void {
  isConsoleDirect = true;
  if (globalThis.process?.getBuiltinModule("node:worker_threads").isMainThread !== false) return;
  for (const [i, stream] of [process.stdout, process.stderr].entries()) {
    stream.write = (chunk: string | Uint8Array): boolean => {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      for (let done = 0; done < bytes.length; ) {
        done += systemCall("write", "<foreign>", () => fs().writeSync(i + 1, bytes, done));
      }
      return true;
    };
  }
}

export function flushForForeign(): Unit {
  if (!isConsoleDirect) makeConsoleDirect();
  writeStandardOutput();
  return 0;
}
