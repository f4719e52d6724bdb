/** Loads the compiler's bundle with V8's cached bytecode for it, which saves parsing it on every run. */
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import { setOptimisingTier, type Tier } from "../tools/node/cli/optimising-tier.ts";
import type * as Compiler from "./perform-task.ts";

export const COMPILER_BUNDLE = "compiler.cjs";

/**
 * The bundle starts with `// ` and its hash. V8 itself would take a cache of any text of the same length.
 * The length is a multiple of 8, or V8 would copy the bytecode after it to align it.
 */
const STAMP_LENGTH = 64;

/**
 * Reading bytecode takes time too, so `-O0` has a cache without the optimiser's. `tier` is set after the cache is read,
 * which fits only V8's own flags, and before the languages are declared, which V8 would otherwise set about optimising.
 */
export async function withCompiler<T>(
  folder: string,
  cacheName: "whole" | "unoptimised",
  tier: Tier,
  work: (compiler: typeof Compiler) => Promise<T>,
): Promise<T> {
  const filename = join(folder, COMPILER_BUNDLE);
  const cacheFile = join(folder, `${cacheName}.cache`);
  // Only Node's own loader reads a source map.
  if (!existsSync(cacheFile) && !process.env.LAMINA_SAVE_BYTECODE) {
    process.setSourceMapsEnabled(Boolean(process.env.LAMINA_TRACE));
    return work(createRequire(filename)(filename));
  }
  const source = readFileSync(filename, "latin1");
  const stamp = Buffer.from(source.slice(0, STAMP_LENGTH));
  const cache = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const cachedData = cache?.subarray(0, STAMP_LENGTH).equals(stamp) ? cache.subarray(STAMP_LENGTH) : undefined;
  const script = new Script(`(function (module, require, __filename) {${source}\nreturn module.exports})`, {
    filename,
    cachedData,
  });
  setOptimisingTier(tier);
  const load = script.runInThisContext();
  const result = await work(load({}, createRequire(filename), filename));
  // Saved after a run, the cache also holds the functions that V8 compiles only when they are first called.
  if (process.env.LAMINA_SAVE_BYTECODE) {
    writeFileSync(`${cacheFile}.${process.pid}`, Buffer.concat([stamp, script.createCachedData()]));
    renameSync(`${cacheFile}.${process.pid}`, cacheFile);
  }
  return result;
}
