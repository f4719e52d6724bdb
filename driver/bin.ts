#!/usr/bin/env node
/** The `lamina` command. Bundled as CommonJS, it is also the script of the thread that it starts. */
import { isMainThread, workerData } from "node:worker_threads";
import { launch } from "./package/launch.ts";
import { withCompiler } from "./package/load-compiler.ts";
import { isSmallTask } from "./package/small-tasks.ts";
import { EXAMINE } from "./tools/node/labs/examination.ts";

async function command(words: readonly string[]): Promise<number> {
  // Only the main thread can be interrupted to ask where a student's pass has got stuck.
  if (words[0] === "lab" && words[1] === EXAMINE)
    return withCompiler(__dirname, "whole", "full", (lamina) => lamina.main(words));
  const cache = words.includes("-O0") ? "unoptimised" : "whole";
  const status = isSmallTask(words)
    ? await withCompiler(__dirname, cache, "none", (lamina) => lamina.tryHere(words))
    : undefined;
  return status ?? launch(__filename, { name: "command", words });
}

const status = isMainThread
  ? command(process.argv.slice(2))
  : withCompiler(__dirname, "whole", "modest", (lamina) => lamina.performTask(workerData));
status.then(process.exit);
