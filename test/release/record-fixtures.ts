/** `npm run record:fixtures` stores samples in today's formats, in the folder of the package's version. */
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { distFolder, packageRoot } from "../../driver/tools/node/files/package-paths.ts";

const fixtures = join(packageRoot, "test/fixtures");
const folder = join(fixtures, JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version);
const lamina = (...words: string[]) =>
  execFileSync(process.execPath, [join(distFolder, "lamina.cjs"), ...words], { cwd: fixtures });

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "surface.sexp"), lamina("dump", "sample.hs", "--after", "parse", "--format", "sexp"));
writeFileSync(join(folder, "no-if.json.dump"), lamina("dump", "sample.hs", "--after", "remove-if", "--format", "json"));
const source = readFileSync(join(fixtures, "sample.hs"), "utf8");
const golden = join(folder, "golden.md");
writeFileSync(
  golden,
  `# A stored golden\n\n- pass: remove-if\n- only: sign\n\n## Input\n\n\`\`\`haskell\n${source}\`\`\`\n`,
);
lamina("golden", golden, "--update");
