/** The entry of the compiler's bundle. */

import { main as runCommand } from "../tools/node/cli/main.ts";
import { setOptimisingTier } from "../tools/node/cli/optimising-tier.ts";
import { systemTerminal, type Terminal } from "../tools/node/cli/terminal.ts";
import { builtIn } from "./built-in.ts";
import type { Task } from "./launch.ts";

export function main(words: readonly string[], terminal: Terminal = systemTerminal): Promise<number> {
  return runCommand(words, builtIn, terminal);
}

/** For the main thread. If its stack proves too small, nothing has been printed or written, and there is no status. */
export function tryHere(words: readonly string[]): Promise<number | undefined> {
  setOptimisingTier("none");
  // Cached bytecode fits only the flags that it was saved under, so these are put back.
  return runCommand(words, builtIn, systemTerminal, true)
    .catch(() => undefined)
    .finally(() => setOptimisingTier("full"));
}

/** For a Worker. */
export async function performTask({ name, words }: Task): Promise<number> {
  redirect("stdout", systemTerminal.out);
  redirect("stderr", systemTerminal.err);
  setOptimisingTier("modest");
  if (name === "command") return main(words);
  const { buildLibrary } = await import("./build-library.ts");
  const [compilerHash = "", ...rest] = words;
  return buildLibrary(compilerHash, rest, systemTerminal);
}

/** A Worker's own streams hold text back until it is idle. A `console.log` in a pass should appear at once. */
function redirect(name: "stdout" | "stderr", write: (text: string) => void): void {
  const { Writable } = process.getBuiltinModule("node:stream");
  const stream = new Writable({
    write(chunk, _encoding, done) {
      write(String(chunk));
      done();
    },
  });
  Object.defineProperty(process, name, { value: stream });
}
