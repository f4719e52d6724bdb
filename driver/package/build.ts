/**
 * `npm run build` makes dist/: the command, the runtime, the explorer's page, the compiled library and the bytecode cache.
 *
 *     npm run build -- --verify        check every pass on the library
 *     npm run build -- Data.List       of the library, just this module and what it needs
 */
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { commandFile, distFolder, packageRoot } from "../tools/node/files/package-paths.ts";
import { launch } from "./launch.ts";
import { writeCommand } from "./write-command.ts";

process.chdir(packageRoot);
const hash = await writeCommand(distFolder, "release");
process.exitCode = await launch(commandFile, { name: "build-library", words: [hash, ...process.argv.slice(2)] });

// V8 refuses bytecode that was saved under other flags, and `run` sets some. So these are builds.
const warmedUp = join(distFolder, "warm-up.mjs");
for (const level of ["-O0", "-O1"]) {
  spawnSync(
    process.execPath,
    [commandFile, "build", "--compiler=haskell", level, "driver/package/warm-up.hs", "-o", warmedUp],
    {
      env: { ...process.env, LAMINA_SAVE_BYTECODE: "1" },
    },
  );
}
rmSync(warmedUp, { force: true });
