/** The folder in which a student works: the handout, the starter, editor settings, and copies of the visible tests. */
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as z from "zod";
import { messageOf } from "../../../kit/run-steps.ts";
import { UsageError } from "../../../kit/step.ts";
import { filesOf, HANDOUT, type Lab, MANIFEST, manifestText, SOLUTION, STARTER } from "../../labs/manifest.ts";
import { InputError } from "../../report.ts";
import type { Terminal } from "../cli/terminal.ts";
import { editorSettings } from "../editor-settings.ts";
import { filesUnder, isFile } from "../files/read.ts";
import { writeNewFiles } from "../files/write.ts";
import { CONFIG, configsAbove } from "../find-config.ts";
import { configPointingTo, type Project } from "../project.ts";
import { builtInLabs, isBuiltIn } from "./lab-folder.ts";

const POLL_MS = 200;

/** Writes all of the files or, if one is in the way, none. */
export function startLab(project: Project, lab: Lab, folder: string): void {
  const refuse = (message: string): never => {
    throw new InputError({ code: "invalid-lab", file: lab.folder, message });
  };
  const lacking = [HANDOUT, join(STARTER, SOLUTION)].find((file) => !isFile(join(lab.folder, file)));
  if (lacking) refuse(`This lab has no ${lacking}.`);
  const tests = lab.tests.filter(({ visibility }) => visibility === "visible");
  if (tests.length === 0) refuse("This lab has no visible test for students to run.");

  const { config, builtIn } = project;
  const source = config ? importPath(folder, config) : builtIn.specifier;
  const starter = join(lab.folder, STARTER);
  const files = new Map<string, string | Buffer>([
    [MANIFEST, manifestText({ ...lab, tests, startedFrom: isBuiltIn(project, lab) ? "package" : "folder" })],
    ["tsconfig.json", editorSettings(source, ["tests"])],
  ]);
  // So that commands in the folder use the lab's compiler, and no other.
  if (config || [folder, "."].flatMap(configsAbove).length > 0) files.set(CONFIG, configPointingTo(project, source));
  for (const file of [HANDOUT, ...tests.flatMap(filesOf)]) files.set(file, readFileSync(join(lab.folder, file)));
  for (const file of filesUnder(starter, "")) files.set(relative(starter, file), readFileSync(file));
  writeNewFiles(folder, files);
}

/** Imports start from a file's real place, which a link on the way to the folder would hide. */
function importPath(folder: string, file: string): string {
  const real = (path: string): string =>
    existsSync(path) ? realpathSync(path) : join(real(dirname(path)), basename(path));
  const path = relative(real(resolve(folder)), file).replaceAll(sep, "/");
  return /^(\.\.\/|[A-Za-z]:)/.test(path) ? path : `./${path}`;
}

/** The built-in lab that a working folder names. Nothing else in its manifest is read, since a student can edit it. */
export function labAssignedIn(project: Project, folder: string): Lab {
  const advice = "Name the lab to grade by with --lab, and its compiler with --compiler.";
  let named: { name: string; startedFrom?: string | undefined };
  try {
    named = z
      .object({ name: z.string(), startedFrom: z.string().optional() })
      .parse(JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")));
  } catch {
    throw new UsageError(`${folder} has no ${MANIFEST} that names its lab. ${advice}`);
  }
  const lab =
    named.startedFrom === "package" ? builtInLabs(project).find(({ name }) => name === named.name) : undefined;
  if (!lab)
    throw new UsageError(`${folder} was not started from a lab that comes with ${project.compiler.name}. ${advice}`);
  return lab;
}

/** Students often upload their folder, not its contents. */
export function solutionIn(folder: string): string {
  if (!existsSync(folder) || isFile(folder)) throw new UsageError(`There is no folder ${folder}.`);
  const expected = join(folder, SOLUTION);
  const [only, other] = isFile(expected)
    ? []
    : filesUnder(folder, SOLUTION).filter((file) => basename(file) === SOLUTION);
  return only && !other ? only : expected;
}

/** It polls, because editors save in too many ways for file events to be trusted. */
export async function onEveryChange(
  folder: string,
  suffixes: readonly string[],
  work: () => Promise<unknown>,
  terminal: Terminal,
): Promise<never> {
  for (let seen = ""; ; await sleep(POLL_MS)) {
    const files = filesUnder(folder, "").filter((file) => suffixes.some((suffix) => file.endsWith(suffix)));
    const state = files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`).join("\n");
    if (state === seen) continue;
    seen = state;
    await work().catch((thrown: unknown) => terminal.err(`error: ${messageOf(thrown)}\n`));
    terminal.out("\nWaiting for a change. Press Ctrl-C to stop.\n\n");
  }
}
