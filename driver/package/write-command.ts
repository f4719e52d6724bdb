/** Writes all the code of the command into a folder: everything in dist/ but the library and the bytecode. */
import { createHash } from "node:crypto";
import { chmodSync } from "node:fs";
import { basename, join } from "node:path";
import { builtFiles } from "../haskell/built-files.ts";
import { commandFile } from "../tools/node/files/package-paths.ts";
import { writeAtomically } from "../tools/node/files/write.ts";
import { watchdogThread } from "../tools/node/labs/watchdog.ts";
import { bundle } from "./bundle.ts";
import { bundleExpression } from "./bundle-expression.ts";
import { bundlePage } from "./bundle-page.ts";
import { gatherCorpus } from "./gather-corpus.ts";
import { COMPILER_BUNDLE } from "./load-compiler.ts";
import { tuneForV8 } from "./tune-for-v8.ts";

/** Gives the hash of the compiler. For `debugging`, it is left as it was written, with a source map. */
export async function writeCommand(folder: string, purpose: "release" | "debugging"): Promise<string> {
  const write = (file: string, text: string): void => writeAtomically(join(folder, basename(file)), text);
  const script = (entry: string): Promise<string> => bundle({ entryPoints: [entry], banner: {} });
  const entryPoints = ["driver/package/perform-task.ts"];
  const compiler =
    purpose === "release"
      ? tuneForV8(await bundle({ entryPoints, minifyWhitespace: true, lineLimit: 200 }))
      : await bundle({ entryPoints, outfile: join(folder, COMPILER_BUNDLE), sourcemap: "inline" });
  const hash = createHash("sha256").update(compiler).digest("hex");
  write(COMPILER_BUNDLE, purpose === "release" ? `// ${hash}\n${compiler}` : compiler);
  write(commandFile, await script("driver/bin.ts"));
  chmodSync(join(folder, basename(commandFile)), 0o755);
  write(watchdogThread, await script("driver/tools/node/labs/watchdog-thread.ts"));
  write(builtFiles.runnerThread, await script("driver/haskell/link/runner-thread.ts"));
  write(builtFiles.runtime, await bundleExpression("lib/runtime/index.ts"));
  write(builtFiles.launcher, await bundleExpression("driver/haskell/link/launcher.ts"));
  write(builtFiles.corpus, JSON.stringify(gatherCorpus()));
  await bundlePage(folder);
  return hash;
}
