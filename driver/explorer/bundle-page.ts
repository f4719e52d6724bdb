/** Builds the script and the style sheet that every explorer page embeds. */
import { build } from "esbuild";
import { distFolder, packageRoot } from "../files/package-paths.ts";

export async function bundlePage(): Promise<void> {
  await build({
    absWorkingDir: packageRoot,
    entryPoints: ["driver/explorer/page/main.ts", "driver/explorer/page/style.css"],
    entryNames: "explorer",
    outdir: distFolder,
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "error",
  });
}
