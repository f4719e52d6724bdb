/** The folder in which a student works: the handout, the starter, editor settings, and copies of the visible tests. */
import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as z from "zod";
import { messageOf } from "../../../kit/run-steps.ts";
import { UsageError } from "../../../kit/step.ts";
import { InputError } from "../../report.ts";
import type { Terminal } from "../cli/terminal.ts";
import { packageRoot } from "../files/package-paths.ts";
import { filesUnder, isFile } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";
import { LIBRARIES } from "./check-imports.ts";
import {
  builtInLabs,
  filesOf,
  HANDOUT,
  isBuiltIn,
  type Lab,
  MANIFEST,
  manifestText,
  SOLUTION,
  STARTER,
} from "./lab-folder.ts";

const POLL_MS = 200;

/** Writes all of the files or, if one is in the way, none. */
export function startLab(lab: Lab, folder: string): void {
  const refuse = (message: string): never => {
    throw new InputError({ code: "invalid-lab", file: lab.folder, message });
  };
  const lacking = [HANDOUT, join(STARTER, SOLUTION)].find((file) => !isFile(join(lab.folder, file)));
  if (lacking) refuse(`This lab has no ${lacking}.`);
  const tests = lab.tests.filter(({ visibility }) => visibility === "visible");
  if (tests.length === 0) refuse("This lab has no visible test for students to run.");

  const starter = join(lab.folder, STARTER);
  const files = new Map<string, string | Buffer>([
    [MANIFEST, manifestText({ ...lab, tests, startedFrom: isBuiltIn(lab) ? "package" : "folder" })],
    ["tsconfig.json", editorSettings()],
  ]);
  for (const file of [HANDOUT, ...tests.flatMap(filesOf)]) files.set(file, readFileSync(join(lab.folder, file)));
  for (const file of filesUnder(starter, "")) files.set(relative(starter, file), readFileSync(file));

  if (isFile(folder)) throw new UsageError(`${folder} is a file. Name a new folder.`);
  const taken = [...files.keys()].filter(
    (file) => existsSync(folder) && lstatSync(join(folder, file), { throwIfNoEntry: false }),
  );
  if (taken.length > 0) {
    throw new UsageError(`${folder} already has ${taken.join(", ")}, so nothing was written. Name a new folder.`);
  }
  for (const [file, content] of files) writeAtomically(join(folder, file), content);
}

/** `paths` find this very Lamina. On another machine they lead nowhere, and an installed one is found as usual. */
function editorSettings(): string {
  const typesOf = (source: string): string[] => [join(packageRoot, "dist", "package", `${source}.d.ts`)];
  const searched = createRequire(join(packageRoot, "package.json")).resolve.paths("zod") ?? [];
  const folderOf = (name: string): string[] =>
    searched
      .map((each) => join(each, name))
      .filter(existsSync)
      .slice(0, 1);
  const compilerOptions = {
    ...{ target: "es2023", lib: ["es2023"], module: "preserve", types: [], noEmit: true, skipLibCheck: true },
    ...{ strict: true, noUncheckedIndexedAccess: true, allowImportingTsExtensions: true },
    paths: {
      "lamina-nanopass": typesOf("index"),
      "lamina-nanopass/haskell": typesOf(join("driver", "api", "haskell")),
      ...Object.fromEntries(LIBRARIES.map((name) => [name, folderOf(name)])),
    },
  };
  return `${JSON.stringify({ compilerOptions, exclude: ["tests", "node_modules"] }, undefined, 2)}\n`;
}

/** The built-in lab that a working folder names. Nothing else in its manifest is read, since a student can edit it. */
export function labAssignedIn(folder: string): Lab {
  const advice = "Name the lab to grade by with --lab.";
  let named: { name: string; startedFrom?: string | undefined };
  try {
    named = z
      .object({ name: z.string(), startedFrom: z.string().optional() })
      .parse(JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")));
  } catch {
    throw new UsageError(`${folder} has no ${MANIFEST} that names its lab. ${advice}`);
  }
  const lab = named.startedFrom === "package" ? builtInLabs().find(({ name }) => name === named.name) : undefined;
  if (!lab) throw new UsageError(`${folder} was not started from a lab that comes with Lamina. ${advice}`);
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
export async function onEveryChange(folder: string, work: () => Promise<unknown>, terminal: Terminal): Promise<never> {
  for (let seen = ""; ; await sleep(POLL_MS)) {
    const files = [".ts", ".hs", ".json", ".stdout"].flatMap((suffix) => filesUnder(folder, suffix));
    const state = files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`).join("\n");
    if (state === seen) continue;
    seen = state;
    await work().catch((thrown: unknown) => terminal.err(`error: ${messageOf(thrown)}\n`));
    terminal.out("\nWaiting for a change. Press Ctrl-C to stop.\n\n");
  }
}
