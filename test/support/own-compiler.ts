/** A compiler of a user's own, outside the checkout and without node_modules. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { folderWith, lamina } from "./lamina.ts";

/** The calculator's config with just the three fields that are needed, and `fields`. `preamble` comes before it. */
export function configWith(fields = "", preamble = "") {
  return `import * as kit from "lamina-nanopass";
    import * as languages from "./languages.ts";
    import { calculator } from "./pipeline.ts";
    ${preamble}
    export default kit.defineCompiler({ name: "course", pipeline: calculator, read: (text) => ({ tag: "Text", text }), ${fields} });`;
}

/** A pass from Nameless to itself, with these cases. */
export function passWith(cases: string, name = "mine") {
  return `import { definePass } from "lamina-nanopass";
    import { Nameless } from "./languages.ts";
    export default definePass({ name: "${name}", from: Nameless, to: Nameless, summary: "A test.", cases: { ${cases} } });`;
}

/** What `lamina new` writes, and then these files. */
export async function newProject(files: Record<string, string | Buffer> = {}) {
  const folder = folderWith({});
  expect(await lamina(["new", "."], folder)).toMatchObject({ status: 0 });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return { folder, run: (line: string, cwd = folder) => lamina(line.split(" "), cwd) };
}
