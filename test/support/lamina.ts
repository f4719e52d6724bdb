/** Ways to call the built compiler. `npm test` builds it first. */
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse } from "node:path";
import { Worker } from "node:worker_threads";
import { onTestFinished } from "vitest";
import { distFolder, packageRoot } from "../../driver/tools/node/files/package-paths.ts";
import { ROOMY_THREAD } from "../../driver/tools/node/threads.ts";

export const bin = join(distFolder, "lamina.cjs");

let worker: Worker | undefined;

/** Any command but `run`, in a Worker that stays warm. */
export async function lamina(words: string[], cwd = packageRoot) {
  worker ??= new Worker(new URL("warm-worker.cjs", import.meta.url), {
    workerData: join(distFolder, "compiler.cjs"),
    resourceLimits: ROOMY_THREAD,
    execArgv: [],
  });
  process.chdir(cwd);
  try {
    worker.postMessage(words);
    const [result] = await once(worker, "message", { signal: AbortSignal.timeout(50_000) });
    return result as { status: number; stdout: string; stderr: string };
  } catch (thrown) {
    await worker.terminate();
    worker = undefined;
    throw thrown;
  } finally {
    process.chdir(packageRoot);
  }
}

export function node(words: string[], cwd = packageRoot, input = "") {
  const options = { cwd, input, encoding: "utf8", timeout: 50_000, maxBuffer: 2 ** 26 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, words, options);
  return { status, stdout, stderr };
}

/** The command as users start it, in a process of its own. */
export function laminaProcess(words: string[], cwd = packageRoot, input = "") {
  return node([bin, ...words], cwd, input);
}

/** Builds with the warm compiler and runs the result. If the build fails, this is the build's result. */
export async function buildAndRun(file: string, cwd: string, { flags = [], args = [], input = "" }: RunOptions = {}) {
  const output = join(folderWith({}), `${parse(file).name}.mjs`);
  const built = await lamina(["build", ...flags, file, "-o", output], cwd);
  return built.status === 0 ? node([output, ...args], cwd, input) : built;
}

interface RunOptions {
  flags?: string[];
  args?: string[];
  input?: string;
}

/** A folder of these files, which lasts until the test ends. */
export function folderWith(files: Record<string, string | Buffer>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "lamina test ")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
