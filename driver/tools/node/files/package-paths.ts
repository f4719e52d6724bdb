/** Where the package's own files are, whether this code runs as source or from a bundle. */
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

function rootAbove(path: string): string {
  const folder = dirname(path);
  return folder === path || existsSync(join(folder, "package.json")) ? folder : rootAbove(folder);
}

export const packageRoot = rootAbove(fileURLToPath(import.meta.url));

/** What `npm run build` writes. LAMINA_DIST names another folder, to keep two builds apart. */
export const distFolder = resolve(process.env.LAMINA_DIST ?? join(packageRoot, "dist"));

/** The bundled command, its threads and its page. A run from source has them in a folder of its own. */
export const codeFolder = process.env.LAMINA_CODE ?? distFolder;

export const commandFile = join(codeFolder, "lamina.cjs");
