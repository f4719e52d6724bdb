/** The entry of the compiler's bundle. It runs in the Worker. */
import { Writable } from "node:stream";
import type { Task } from "./launch.ts";
import { main } from "./main.ts";
import { HOLD_MS, setOptimisingTier } from "./optimising-tier.ts";
import { systemTerminal } from "./terminal.ts";

export { main };

export async function performTask({ name, words }: Task): Promise<number> {
  redirect("stdout", systemTerminal.out);
  redirect("stderr", systemTerminal.err);
  if (name === "command") {
    // On a busy machine the timer that ends the hold may have gone off already.
    if (process.uptime() * 1000 < HOLD_MS) setOptimisingTier(false);
    return main(words).finally(() => setOptimisingTier(true));
  }
  const { buildLibrary } = await import("../package/build-library.ts");
  const [compilerHash = "", ...rest] = words;
  return buildLibrary(compilerHash, rest, systemTerminal);
}

/** A Worker's own streams hold text back until it is idle. A `console.log` in a pass should appear at once. */
function redirect(name: "stdout" | "stderr", write: (text: string) => void): void {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      write(String(chunk));
      done();
    },
  });
  Object.defineProperty(process, name, { value: stream });
}
