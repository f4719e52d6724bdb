/** A tsconfig.json that gives an editor the types of this very Lamina, in a folder that has no node_modules. */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageRoot } from "./files/package-paths.ts";
import { COMPILER_MODULE } from "./project.ts";
import { LIBRARIES } from "./user-code/user-code.ts";

/**
 * `compiler` is a config file, or the entry point of this package that has the compiler. On another machine the paths
 * lead nowhere, and an installed Lamina is found as usual.
 */
export function editorSettings(compiler: string, exclude: readonly string[]): string {
  const manifest = join(packageRoot, "package.json");
  const { name, exports }: { name: string; exports: Record<string, { types?: string }> } = JSON.parse(
    readFileSync(manifest, "utf8"),
  );
  const searched = createRequire(manifest).resolve.paths("zod") ?? [];
  const paths = new Map<string, string[]>();
  for (const [entry, { types }] of Object.entries(exports)) {
    if (types) paths.set(name + entry.slice(1), [join(packageRoot, types)]);
  }
  for (const library of LIBRARIES) {
    const folder = searched.map((each) => join(each, library)).find(existsSync);
    if (folder) paths.set(library, [folder]).set(`${library}/*`, [join(folder, "*")]);
  }
  paths.set(COMPILER_MODULE, paths.get(compiler) ?? [compiler]);
  const compilerOptions = {
    ...{ target: "es2023", lib: ["es2023"], module: "preserve", types: [], noEmit: true, skipLibCheck: true },
    ...{ strict: true, noUncheckedIndexedAccess: true, allowImportingTsExtensions: true },
    paths: Object.fromEntries(paths),
  };
  return `${JSON.stringify({ compilerOptions, exclude: [...exclude, "node_modules"] }, undefined, 2)}\n`;
}
