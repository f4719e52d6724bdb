/** An autograder for Gradescope. It carries this very compiler, so that marks cannot change with a later release. */
import { chmodSync, cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../../kit/step.ts";
import { distFolder, packageRoot } from "../files/package-paths.ts";
import { isFile, namesIn } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";
import { filesOf, type Lab, MANIFEST, manifestText } from "./lab-folder.ts";

const SETUP = `#!/usr/bin/env bash
# Gradescope runs this once, to build the autograder's container.
set -euo pipefail
cd "\${AUTOGRADER:-/autograder}/source"

if ! command -v npm > /dev/null; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends npm
fi
if ! node -e 'process.exit(process.getBuiltinModule ? 0 : 1)'; then
  npm install --prefix node --no-audit --no-fund node@20
fi
npm install --prefix lamina --ignore-scripts --no-audit --no-fund
`;

const RUN = `#!/usr/bin/env bash
# Gradescope runs this on each submission.
set -euo pipefail
root="$(cd "\${AUTOGRADER:-/autograder}" && pwd)"
export PATH="$root/source/node/node_modules/.bin:$PATH"
unset LAMINA_DIST
cd "$root/submission"
node "$root/source/lamina/dist/lamina.cjs" lab grade . --lab "$root/source/lab" -o "$root/results/results.json"
`;

const COMPILER_FILES = ["lamina.cjs", "compiler.cjs", "runtime.js", "library"];

export function writeAutograder(lab: Lab, folder: string): void {
  if (isFile(folder) || (existsSync(folder) && namesIn(folder).length > 0)) {
    throw new UsageError(`${folder} is in use, so nothing was written. Name a new folder.`);
  }
  for (const [name, script] of Object.entries({ "setup.sh": SETUP, run_autograder: RUN })) {
    writeAtomically(join(folder, name), script);
    chmodSync(join(folder, name), 0o755);
  }
  writeAtomically(join(folder, "lab", MANIFEST), manifestText(lab));
  for (const file of lab.tests.flatMap(filesOf)) {
    writeAtomically(join(folder, "lab", file), readFileSync(join(lab.folder, file)));
  }
  const { name, version, license, dependencies } = JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8"));
  const description = { name, version, license, private: true, dependencies };
  writeAtomically(join(folder, "lamina", "package.json"), `${JSON.stringify(description, undefined, 2)}\n`);
  for (const file of COMPILER_FILES) {
    cpSync(join(distFolder, file), join(folder, "lamina", "dist", file), { recursive: true });
  }
}
