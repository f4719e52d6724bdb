/**
 * `npx tsx driver/main.ts …` is the `lamina` command run from source, for trying a change without a build. The
 * library is still the one in dist/, unless `-ilib/base` asks for its sources.
 */
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { writeCommand } from "./package/write-command.ts";
import { commandFile, packageRoot } from "./tools/node/files/package-paths.ts";

const folder = join(packageRoot, "node_modules", ".cache", "lamina", String(process.pid));
try {
  await writeCommand(folder, "debugging");
  const { status } = spawnSync(process.execPath, [join(folder, basename(commandFile)), ...process.argv.slice(2)], {
    stdio: "inherit",
    env: { ...process.env, LAMINA_CODE: folder, LAMINA_TRACE: "1" },
  });
  process.exitCode = status ?? 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
