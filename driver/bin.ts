#!/usr/bin/env node
/** The `lamina` command. Bundled as CommonJS, it is also the script of the Worker that it starts. */
import { isMainThread, workerData } from "node:worker_threads";
import { launch } from "./cli/launch.ts";
import { performWithCompiler } from "./package/load-compiler.ts";

if (isMainThread) {
  launch(__filename, { name: "command", words: process.argv.slice(2) }).then(process.exit);
} else {
  performWithCompiler(__dirname, workerData).then(process.exit);
}
