/** Builds the script and the style sheet that every explorer page embeds. */
import { build } from "esbuild";
import { packageRoot } from "../tools/node/files/package-paths.ts";

export async function bundlePage(folder: string): Promise<void> {
  await build({
    absWorkingDir: packageRoot,
    entryPoints: ["driver/tools/explorer/page/main.ts", "driver/tools/explorer/page/style.css"],
    entryNames: "explorer",
    outdir: folder,
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "error",
  });
}
