/**
 * `npx tsx driver/main.ts …` is the `lamina` command run from source, for trying a change without a build. The
 * library is still the one in dist/, unless `-ilib/base` asks for its sources.
 */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundleRuntime } from "./haskell/link/bundle-runtime.ts";
import { bundle } from "./package/bundle.ts";
import { launch } from "./package/launch.ts";
import { packageRoot } from "./tools/node/files/package-paths.ts";
import { writeAtomically } from "./tools/node/files/write.ts";

const words = process.argv.slice(2);
const folder = join(packageRoot, "node_modules", ".cache", "lamina", String(process.pid));
const [script, compiler, runtime] = [
  join(folder, "worker.cjs"),
  join(folder, "compiler.cjs"),
  join(folder, "runtime.js"),
];

try {
  writeAtomically(
    compiler,
    await bundle({ entryPoints: ["driver/package/perform-task.ts"], outfile: compiler, sourcemap: "inline" }),
  );
  writeAtomically(runtime, await bundleRuntime());
  writeAtomically(
    script,
    `process.setSourceMapsEnabled(true);
    require("./compiler.cjs").performTask(require("node:worker_threads").workerData).then(process.exit);`,
  );
  Object.assign(process.env, { LAMINA_RUNTIME: runtime, LAMINA_TRACE: "1" });
  process.exitCode = await launch(script, { name: "command", words });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
