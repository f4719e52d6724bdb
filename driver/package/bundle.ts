/** Bundling the command, so that starting it reads two files and not hundreds. */

import { type BuildOptions, build, type Plugin } from "esbuild";
import { required } from "../../ir/kit/required.ts";
import { packageRoot } from "../tools/node/files/package-paths.ts";

/** Few runs need these, yet they are imported where import() cannot be used. Each export becomes a getter. */
const loadOnFirstUse: Plugin = {
  name: "load-on-first-use",
  setup(bundler) {
    bundler.onResolve({ filter: /^(acorn|node:(child_process|os|zlib))$/ }, ({ path, namespace }) =>
      namespace === "lazy" ? { path, external: true } : { path, namespace: "lazy" },
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, async ({ path }) => {
      const getters = Object.keys(await import(path)).map(
        (name) => `get ${name}() { return require("${path}").${name}; }`,
      );
      return { contents: `module.exports = { ${getters.join(", ")} };` };
    });
  },
};

/** The real `performance` loads a dozen of Node's modules. */
const BANNER = `"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;
const performance = { now: () => process.uptime() * 1000 };`;

export async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: packageRoot,
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    external: ["esbuild", "diff", "fast-check"],
    plugins: [loadOnFirstUse],
    // Code that is loaded with cached bytecode cannot use import().
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl", "process.env.NODE_ENV": '"production"' },
    banner: { js: BANNER },
    logLevel: "error",
    ...options,
    write: false,
  });
  return required(outputFiles[0], "a bundle").text;
}
