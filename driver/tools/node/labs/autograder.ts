/** An autograder for Gradescope. It carries this very compiler, so that marks cannot change with a later release. */
import { chmodSync, cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join, sep } from "node:path";
import { UsageError } from "../../../kit/step.ts";
import { filesOf, type Lab, MANIFEST, manifestText } from "../../labs/manifest.ts";
import { describeThrown } from "../../labs/problems.ts";
import { InputError } from "../../report.ts";
import { distFolder, packageRoot } from "../files/package-paths.ts";
import { isFile, namesIn } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";
import { CONFIG } from "../find-config.ts";
import { configPointingTo, openProject, type Project } from "../project.ts";
import { copyCompiler } from "./copy-compiler.ts";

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
unset LAMINA_DIST LAMINA_CODE
cd "$root/submission"
node "$root/source/lamina/dist/lamina.cjs" lab grade . --compiler "$root/source/${CONFIG}" \\
  --lab "$root/source/lab" -o "$root/results/results.json"
`;

/** Of all that was built: the types, the page and the bytecode, which fits only one version of Node. */
const NOT_NEEDED = /^package$|^explorer\.|\.cache$/;

export async function writeAutograder(project: Project, lab: Lab, folder: string): Promise<void> {
  if (isFile(folder) || (existsSync(folder) && namesIn(folder).length > 0)) {
    throw new UsageError(`${folder} is in use, so nothing was written. Name a new folder.`);
  }
  await writeCompiler(project, folder);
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
  for (const file of namesIn(distFolder).filter((name) => !NOT_NEEDED.test(name))) {
    cpSync(join(distFolder, file), join(folder, "lamina", "dist", file), { recursive: true });
  }
}

/** The copy is loaded, since a file that it lacks would otherwise be missed only when a student submits. */
async function writeCompiler(project: Project, folder: string): Promise<void> {
  const { config, code, builtIn } = project;
  const copy = config && copyCompiler(config, code.files, join(folder, "compiler"));
  const source = copy ? `./compiler/${copy.replaceAll(sep, "/")}` : builtIn.specifier;
  writeAtomically(join(folder, CONFIG), configPointingTo(project, source));
  await openProject(builtIn, join(folder, CONFIG)).catch((thrown: unknown) => {
    for (const written of [CONFIG, "compiler"]) rmSync(join(folder, written), { recursive: true, force: true });
    const message = `A copy of this compiler does not load, so nothing was written. It may use only files that it imports.\n${describeThrown(thrown)}`;
    throw new InputError({ code: "invalid-config", file: config ?? folder, message });
  });
}
