/** Loads the compiler's bundle with V8's cached bytecode for it, which saves parsing it on every run. */
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import { type Task, workloadOf } from "../cli/launch.ts";

export const COMPILER_BUNDLE = "compiler.cjs";

/** The bundle starts with `// ` and its hash. V8 itself would take a cache of any text of the same length. */
const STAMP_LENGTH = 67;

type Perform = (task: Task) => Promise<number>;

/** V8 refuses bytecode that was saved under other flags, so each workload has a cache of its own. */
export async function performWithCompiler(folder: string, task: Task): Promise<number> {
  const filename = join(folder, COMPILER_BUNDLE);
  const cacheFile = join(folder, `${workloadOf(task)}.cache`);
  const source = readFileSync(filename, "latin1");
  const stamp = Buffer.from(source.slice(0, STAMP_LENGTH));
  const cache = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const cachedData = cache?.subarray(0, STAMP_LENGTH).equals(stamp) ? cache.subarray(STAMP_LENGTH) : undefined;
  const script = new Script(`(function (module, require, __filename) {${source}\n})`, { filename, cachedData });
  const module: { exports?: { performTask: Perform } } = {};
  script.runInThisContext()(module, createRequire(filename), filename);
  const status = await module.exports?.performTask(task);
  // Saved after a run, the cache also holds the functions that V8 compiles only when they are first called.
  if (process.env.LAMINA_SAVE_BYTECODE) {
    writeFileSync(`${cacheFile}.${process.pid}`, Buffer.concat([stamp, script.createCachedData()]));
    renameSync(`${cacheFile}.${process.pid}`, cacheFile);
  }
  return status ?? 0;
}
