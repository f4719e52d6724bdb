/** A lab as it is stored: a folder with a manifest, a handout, a starter and tests. */
import { join } from "node:path";
import { didYouMean } from "../../../../ir/kit/nearest.ts";
import { UsageError } from "../../../kit/step.ts";
import { DIFFICULTIES, filesOf, type Lab, MANIFEST, readManifest } from "../../labs/manifest.ts";
import { InputError } from "../../report.ts";
import { isFile, namesIn, readText } from "../files/read.ts";
import { labsFolderOf, type Project } from "../project.ts";

/** The folders of the labs that come with the compiler, by name. */
function labFolders(project: Project): Map<string, string> {
  const home = labsFolderOf(project);
  const names = namesIn(home).filter((name) => isFile(join(home, name, MANIFEST)));
  return new Map(names.map((name) => [name, join(home, name)]));
}

/** From easy to hard. */
export function builtInLabs(project: Project): Lab[] {
  const { pipeline } = project.compiler;
  const rank = ({ difficulty }: Lab): number => DIFFICULTIES.indexOf(difficulty);
  const place = ({ pass }: Lab): number => pipeline.steps.indexOf(pipeline.step(pass));
  return [...labFolders(project).values()]
    .map((folder) => openLab(project, folder))
    .sort((a, b) => rank(a) - rank(b) || place(a) - place(b));
}

export function isBuiltIn(project: Project, { folder }: Lab): boolean {
  return [...labFolders(project).values()].includes(folder);
}

/** A built-in lab's name comes first, so that a student's folder of that name never grades itself. */
export function findLab(project: Project, nameOrPath: string): Lab {
  const folders = labFolders(project);
  const folder = folders.get(nameOrPath) ?? nameOrPath;
  if (isFile(join(folder, MANIFEST))) return openLab(project, folder);
  const advice = didYouMean(nameOrPath, [...folders.keys()]) || " See `lamina lab list`.";
  throw new UsageError(
    `${nameOrPath} is neither the name of a lab of ${project.compiler.name} nor a folder with a ${MANIFEST}.${advice}`,
  );
}

export function openLab({ compiler }: Project, folder: string): Lab {
  const file = join(folder, MANIFEST);
  if (!isFile(file))
    throw new UsageError(`${folder} has no ${MANIFEST}. Make a working folder with \`lamina lab start\`.`);
  const refuse = (message: string): never => {
    throw new InputError({ code: "invalid-lab", file, message });
  };
  const lab = readManifest(readText(file).text, folder, compiler, refuse);
  for (const test of lab.tests) {
    const missing = filesOf(test).find((each) => !isFile(join(folder, each)));
    if (missing !== undefined) refuse(`The test "${test.name}" needs ${missing}, which is missing.`);
  }
  return lab;
}
