/** A solution is the student's own work, so it may not reach into the compiler's files for the built-in pass. */
import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { OnResolveArgs, OnResolveResult } from "esbuild";
import { BrokenRule } from "../../labs/problems.ts";
import { COMPILER_MODULE, type Project } from "../project.ts";

const LIBRARIES = ["ts-pattern", "zod", "immer"];

export async function checkImports({ builtIn, config }: Project, file: string): Promise<void> {
  const packages = ["lamina-nanopass", ...(config ? [] : [builtIn.specifier]), COMPILER_MODULE, ...LIBRARIES];
  if (!existsSync(file)) return;
  const folder = realpathSync(dirname(file));
  let refusal: string | undefined;
  const vet = ({ path, importer, resolveDir, kind }: OnResolveArgs): OnResolveResult | undefined => {
    const steps = relative(folder, resolve(resolveDir, path)).split(sep);
    const isOwn =
      (path.startsWith(".") || isAbsolute(path)) && !steps.includes("..") && !steps.includes("node_modules");
    if (kind === "entry-point" || isOwn) return undefined;
    if (!packages.includes(path)) refusal ??= `${relative(".", importer)} imports ${path}.`;
    return { external: true };
  };
  const { build } = await import("esbuild");
  await build({
    entryPoints: [resolve(file)],
    absWorkingDir: folder,
    bundle: true,
    write: false,
    logLevel: "silent",
    plugins: [{ name: "check-imports", setup: (bundler) => bundler.onResolve({ filter: /./ }, vet) }],
    // Loading the file reports its other faults, and better.
  }).catch(() => {});
  if (refusal) throw new BrokenRule(`${refusal} A solution may import only its own files, and ${packages.join(", ")}.`);
}
