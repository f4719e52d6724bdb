/** The options that every command that compiles has in common. */
import { resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../../../kit/step.ts";
import { splitFlags } from "../../flags.ts";
import { type Edit, type Settings, settingsFor } from "../../settings.ts";
import type { Project } from "../project.ts";
import { stopAfter } from "../timer.ts";
import { loadGuestPass } from "../user-code/guest-passes.ts";

export interface CommonOptions {
  readonly verify?: boolean;
  readonly compare?: boolean;
  readonly use?: readonly string[];
  readonly insertAfter?: readonly string[];
  readonly skip?: readonly string[];
  readonly timeLimit?: number;
  readonly timings?: boolean;
}

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** Those that change which passes run, and how long they may take. */
export function declarePipelineOptions(command: Command): Command {
  return command
    .option("--use <PASS=FILE.ts>", "replace a pass by the one that the file exports", collect)
    .option("--insert-after <PASS=FILE.ts>", "add the pass that the file exports", collect)
    .option("--skip <PASS>", "leave out an optional pass", collect)
    .addOption(
      new Option("--time-limit <SECONDS>", "for each pass and interpreter; 0 for none").argParser(readSeconds),
    );
}

export function declareCommonOptions(command: Command): Command {
  return declarePipelineOptions(command)
    .option("--verify", "check the output of every pass against its language")
    .option("--compare", "check that no pass changes the result, wherever a language has an interpreter")
    .option("--timings", "print how long each pass took");
}

function readSeconds(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError("It takes a number of seconds.");
  return Number(text) || Number.POSITIVE_INFINITY;
}

/** Files and folders in the options and flags start from `folder`, if one is given. */
export async function settingsFrom(
  { compiler, code }: Project,
  { use = [], insertAfter = [], skip, verify, compare, timeLimit }: CommonOptions,
  flags: readonly string[],
  folder?: string,
): Promise<Settings> {
  const edits: Edit[] = [];
  const request = async (how: Edit["how"], words: string): Promise<void> => {
    const [, at, file] = /^([^=]+)=(.+)$/s.exec(words) ?? [];
    if (!at || !file) throw new UsageError(`Expected PASS=FILE.ts, as in parse=my-pass.ts, but found ${words}.`);
    const { name } = settingsFor(compiler, { edits }).pipeline.step(at).pass;
    edits.push({ how, at, pass: await loadGuestPass(code, folder === undefined ? file : resolve(folder, file), name) });
  };
  for (const words of use) await request("replace", words);
  for (const words of insertAfter) await request("insertAfter", words);
  return settingsFor(compiler, { flags, folder, edits, skip, verify, compare, timer: stopAfter, seconds: timeLimit });
}

/** For options and flags that stand in a file, and not on the command line. */
export function settingsFromWords(project: Project, words: readonly string[], folder: string): Promise<Settings> {
  const { flags, others } = splitFlags(project.compiler, words);
  const command = declareCommonOptions(new Command())
    .exitOverride()
    .configureOutput({ writeErr: () => {} });
  return settingsFrom(project, command.parse(others, { from: "user" }).opts(), flags, folder);
}
