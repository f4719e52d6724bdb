/** What each action of `lamina lab` does. */

import { join, normalize, resolve, sep } from "node:path";
import { didYouMean } from "../../../../ir/kit/nearest.ts";
import { required } from "../../../../ir/kit/required.ts";
import { UsageError } from "../../../kit/step.ts";
import { filesOf, type Lab, MANIFEST, SOLUTION, STARTER } from "../../labs/manifest.ts";
import { gradescopeResults, isFullMarks, showMark, showTotal } from "../../labs/marks.ts";
import { describeThrown } from "../../labs/problems.ts";
import { InputError } from "../../report.ts";
import { Exit, type Invocation } from "../cli/command.ts";
import type { Terminal } from "../cli/terminal.ts";
import { writeOutputs } from "../files/write.ts";
import { configsAbove } from "../find-config.ts";
import { labsFolderOf, type Project } from "../project.ts";
import { writeAutograder } from "./autograder.ts";
import { checkImports } from "./check-imports.ts";
import { EXAMINE } from "./examination.ts";
import { builtInLabs, findLab, openLab } from "./lab-folder.ts";
import { markSolution } from "./supervise.ts";
import { labAssignedIn, onEveryChange, solutionIn, startLab } from "./working-folder.ts";

export interface LabOptions {
  readonly json?: boolean;
  readonly watch?: boolean;
  readonly seed?: string;
  readonly lab?: string;
  readonly output?: string;
}

interface Setting {
  readonly project: Project;
  readonly terminal: Terminal;
}

interface Action {
  readonly usage: string;
  readonly arguments: number;
  readonly options: readonly string[];
  perform(args: readonly string[], options: LabOptions, setting: Setting): number | Promise<number>;
}

const ACTIONS = new Map<string, Action>([
  ["list", { usage: "[--json]", arguments: 0, options: ["json"], perform: list }],
  ["start", { usage: "LAB DIR", arguments: 2, options: [], perform: start }],
  ["test", { usage: "DIR [--watch] [--seed N]", arguments: 1, options: ["watch", "seed"], perform: test }],
  [
    "grade",
    { usage: "DIR -o FILE [--lab LAB] [--seed N]", arguments: 1, options: ["output", "lab", "seed"], perform: grade },
  ],
  ["check", { usage: "LAB [--seed N]", arguments: 1, options: ["seed"], perform: check }],
  ["bundle", { usage: "LAB -o DIR [--seed N]", arguments: 1, options: ["output", "seed"], perform: bundle }],
]);

export async function performAction(
  [name = "", ...args]: readonly string[],
  options: LabOptions,
  { terminal, flags, open }: Invocation,
): Promise<number> {
  if (name === EXAMINE) return (await import("./examine.ts")).examine(await open(undefined), terminal);
  const action = ACTIONS.get(name);
  const names = [...ACTIONS.keys()];
  if (!action)
    throw new UsageError(`There is no action ${name}.${didYouMean(name, names)} There are ${names.join(", ")}.`);
  const stray = [...flags, ...Object.keys(options).flatMap((key) => (action.options.includes(key) ? [] : `--${key}`))];
  const lacksOutput = action.options.includes("output") && !options.output;
  if (args.length !== action.arguments || stray.length > 0 || lacksOutput) {
    const cause = stray.length > 0 ? `This action takes no ${stray.join(" or ")}. ` : "";
    throw new UsageError(`${cause}Usage: lamina lab ${name} ${action.usage}`);
  }
  return action.perform(args, options, { project: await open(configFor(name, args[0] ?? "")), terminal });
}

/** A student is tested by the compiler that their folder names, but never graded by it. */
function configFor(action: string, folder: string): string | undefined {
  const nearest = configsAbove(".");
  if (action === "test") return configsAbove(folder)[0] ?? nearest[0];
  return nearest.find((config) => action !== "grade" || !config.startsWith(resolve(folder) + sep));
}

function list(_: readonly string[], { json }: LabOptions, { project, terminal: { out } }: Setting): number {
  const labs = builtInLabs(project);
  if (!json && labs.length === 0) out(`${project.compiler.name} has no labs in ${labsFolderOf(project)}.\n`);
  if (json)
    out(
      `${JSON.stringify(
        labs.map(({ name, pass }) => ({ name, pass })),
        undefined,
        2,
      )}\n`,
    );
  else for (const { name, difficulty, title } of labs) out(`${`${name} `.padEnd(22)}${difficulty.padEnd(8)}${title}\n`);
  return Exit.success;
}

function start(
  [name = "", folder = ""]: readonly string[],
  _: LabOptions,
  { project, terminal: { out } }: Setting,
): number {
  startLab(project, findLab(project, name), folder);
  out(`Read ${join(folder, "README.md")}, and write your pass in ${join(folder, SOLUTION)}.\n`);
  out(`To test it, in that folder: lamina lab test .\n`);
  return Exit.success;
}

async function test([folder = ""]: readonly string[], options: LabOptions, setting: Setting): Promise<number> {
  const { project, terminal } = setting;
  const once = async (): Promise<number> => {
    const lab = seeded(openLab(project, folder), options);
    return (await showMarking(lab, join(folder, SOLUTION), setting)) ? Exit.success : Exit.faultyInput;
  };
  // Wrong usage should end the command, even though a later fault in a file does not.
  const watched = [".ts", ".json", ...seeded(openLab(project, folder), options).tests.flatMap(filesOf).map(normalize)];
  return options.watch ? onEveryChange(folder, watched, once, terminal) : once();
}

async function grade(
  [folder = ""]: readonly string[],
  options: LabOptions,
  { project, terminal: { out } }: Setting,
): Promise<number> {
  const solution = solutionIn(folder);
  const lab = seeded(
    options.lab === undefined ? labAssignedIn(project, folder) : findLab(project, options.lab),
    options,
  );
  const marks = await markSolution(project, lab, solution);
  const results = `${JSON.stringify(gradescopeResults(marks), undefined, 2)}\n`;
  const inputs = [solution, join(folder, MANIFEST), join(lab.folder, MANIFEST)];
  writeOutputs(new Map([[required(options.output, "the option -o"), results]]), inputs);
  out(`${lab.name}: ${showTotal(marks)}`);
  return Exit.success;
}

async function check([name = ""]: readonly string[], options: LabOptions, setting: Setting): Promise<number> {
  const { project, terminal } = setting;
  const lab = seeded(findLab(project, name), options);
  const starterFile = join(lab.folder, STARTER, SOLUTION);
  // A starter that reaches outside its folder would break in every student's hands.
  await checkImports(project, starterFile).catch((thrown: unknown) => {
    throw new InputError({ code: "invalid-lab", file: lab.folder, message: describeThrown(thrown) });
  });
  terminal.out("The built-in pass:\n");
  const isSolvable = await showMarking(lab, undefined, setting);
  const starter = await markSolution(project, lab, starterFile);
  terminal.out(`The starter: ${showTotal(starter)}`);
  if (!isSolvable) terminal.out("FAILED: the built-in pass should get full marks.\n");
  if (isFullMarks(starter)) terminal.out("FAILED: the starter should not get full marks.\n");
  return isSolvable && !isFullMarks(starter) ? Exit.success : Exit.faultyInput;
}

async function bundle(
  [name = ""]: readonly string[],
  options: LabOptions,
  { project, terminal: { out } }: Setting,
): Promise<number> {
  await writeAutograder(project, seeded(findLab(project, name), options), required(options.output, "the option -o"));
  out(`Zip the contents of ${options.output}, and upload that to Gradescope as the autograder.\n`);
  return Exit.success;
}

/** Prints each mark as it comes, and says whether they are full. Failures often share a cause, which is told once. */
async function showMarking(
  lab: Lab,
  solution: string | undefined,
  { project, terminal: { out } }: Setting,
): Promise<boolean> {
  const told = new Set<string | undefined>();
  const marks = await markSolution(project, lab, solution, (mark) => {
    const cause = mark.problem?.split("\n\n")[0];
    out(showMark(cause && told.has(cause) ? { ...mark, problem: "The same as above." } : mark));
    told.add(cause);
  });
  out(showTotal(marks));
  return isFullMarks(marks);
}

function seeded(lab: Lab, { seed }: LabOptions): Lab {
  if (seed === undefined) return lab;
  if (!/^\d{1,9}$/.test(seed)) throw new UsageError(`A seed is a whole number of at most nine digits, not ${seed}.`);
  return { ...lab, seed: Number(seed) };
}
