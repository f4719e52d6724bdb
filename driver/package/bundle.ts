/** Bundling the command, so that starting it reads two files and not hundreds. */
import { type BuildOptions, build } from "esbuild";
import { packageRoot } from "../files/package-paths.ts";

export async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: packageRoot,
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    // These are large, and few commands need them.
    external: ["esbuild", "diff", "fast-check"],
    // Code that is loaded with cached bytecode cannot use import().
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl", "process.env.NODE_ENV": '"production"' },
    banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    logLevel: "error",
    ...options,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}
