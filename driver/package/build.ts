/**
 * `npm run build` makes dist/: the command, the runtime, the explorer's page, the compiled library and the bytecode cache.
 *
 *     npm run build -- --verify        check every pass on the library
 *     npm run build -- Data.List       of the library, just this module and what it needs
 */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundleRuntime } from "../haskell/link/bundle-runtime.ts";
import { distFolder, packageRoot, runtimeFile } from "../tools/node/files/package-paths.ts";
import { writeAtomically } from "../tools/node/files/write.ts";
import { bundle } from "./bundle.ts";
import { bundlePage } from "./bundle-page.ts";
import { launch } from "./launch.ts";
import { COMPILER_BUNDLE } from "./load-compiler.ts";
import { tuneForV8 } from "./tune-for-v8.ts";

const bin = join(distFolder, "lamina.cjs");
process.chdir(packageRoot);

const bundled = await bundle({
  entryPoints: ["driver/package/perform-task.ts"],
  minifyWhitespace: true,
  lineLimit: 200,
});
const compiler = tuneForV8(bundled);
const hash = createHash("sha256").update(compiler).digest("hex");
writeAtomically(join(distFolder, COMPILER_BUNDLE), `// ${hash}\n${compiler}`);
writeAtomically(bin, await bundle({ entryPoints: ["driver/bin.ts"], banner: {} }));
chmodSync(bin, 0o755);
writeAtomically(runtimeFile, await bundleRuntime());
await bundlePage();

process.exitCode = await launch(bin, { name: "build-library", words: [hash, ...process.argv.slice(2)] });

// V8 refuses bytecode that was saved under other flags, and `run` sets some. So these are builds.
const warmedUp = join(distFolder, "warm-up.mjs");
for (const level of ["-O0", "-O1"]) {
  spawnSync(process.execPath, [bin, "build", level, "driver/package/warm-up.hs", "-o", warmedUp], {
    env: { ...process.env, LAMINA_SAVE_BYTECODE: "1" },
  });
}
rmSync(warmedUp, { force: true });
