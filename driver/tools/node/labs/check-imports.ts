/** A solution is the student's own work, so it may not reach into Lamina's files for the built-in pass. */
import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { OnResolveArgs, OnResolveResult } from "esbuild";
import { BrokenRule } from "../../labs/problems.ts";

export const LIBRARIES = ["ts-pattern", "zod", "immer"];
const PACKAGES = ["lamina-nanopass", "lamina-nanopass/haskell", ...LIBRARIES];

export async function checkImports(file: string): Promise<void> {
  if (!existsSync(file)) return;
  const folder = realpathSync(dirname(file));
  let refusal: string | undefined;
  const vet = ({ path, importer, resolveDir, kind }: OnResolveArgs): OnResolveResult | undefined => {
    const steps = relative(folder, resolve(resolveDir, path)).split(sep);
    const isOwn =
      (path.startsWith(".") || isAbsolute(path)) && !steps.includes("..") && !steps.includes("node_modules");
    if (kind === "entry-point" || isOwn) return undefined;
    if (!PACKAGES.includes(path)) refusal ??= `${relative(".", importer)} imports ${path}.`;
    return { external: true };
  };
  const { build } = await import("esbuild");
  await build({
    entryPoints: [resolve(file)],
    bundle: true,
    write: false,
    logLevel: "silent",
    plugins: [{ name: "check-imports", setup: (bundler) => bundler.onResolve({ filter: /./ }, vet) }],
    // Loading the file reports its other faults, and better.
  }).catch(() => {});
  if (refusal) throw new BrokenRule(`${refusal} A solution may import only its own files, and ${PACKAGES.join(", ")}.`);
}
