/** What the command lines of `judge` and `reduce` have in common. */
import { readFileSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../../../kit/step.ts";
import { dumpSyntaxIn } from "../../input.ts";
import type { Invocation } from "../cli/command.ts";
import { declarePipelineOptions } from "../cli/common-options.ts";
import { refuseOthersSource } from "../cli/open-file.ts";
import { isFile, readText } from "../files/read.ts";
import { type JudgeOptions, type Orders, SUPERVISED } from "./protocol.ts";

export function declareJudgeOptions(command: Command, purpose: string, usualSeconds: number): Command {
  return declarePipelineOptions(command)
    .option("--verify", "also apply the strict checks, to the output of every pass")
    .option("--compare", "also interpret every program after every pass")
    .option("--seconds <N>", `how long to ${purpose}`, numberLike(/^\d+(\.\d+)?$/, "a number of seconds"), usualSeconds)
    .option("--against <PEER>", "compare with another implementation of the language too, such as ghc")
    .option("--stdin <FILE>", "the input of every run")
    .addOption(new Option(SUPERVISED).hideHelp());
}

export function numberLike(pattern: RegExp, what: string): (text: string) => number {
  return (text) => {
    if (!pattern.test(text)) throw new InvalidArgumentError(`It takes ${what}.`);
    return Number(text);
  };
}

export function ordersOf(command: Command, { project, flags }: Invocation): Omit<Orders, "journal"> {
  const options = command.opts<JudgeOptions>();
  const files = command.args.map((file) => {
    refuseOthersSource(project, file);
    const { text } = readText(file);
    if (dumpSyntaxIn(project.compiler, file, text)) throw new UsageError(`${file} is a dump. Name its source file.`);
    return { file, text };
  });
  if (options.stdin !== undefined && !isFile(options.stdin)) throw new UsageError(`There is no file ${options.stdin}.`);
  return { options, flags, files, stdin: options.stdin === undefined ? "" : readFileSync(options.stdin, "base64") };
}

/** The start of a command line that runs a program with the same compiler and passes. */
export function runCommandFor({ use = [], insertAfter = [] }: JudgeOptions): string {
  const quoted = (word: string): string => (/^[\w./=#-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  const passes = [
    ...use.flatMap((each) => ["--use", each]),
    ...insertAfter.flatMap((each) => ["--insert-after", each]),
  ];
  return ["lamina", "run", ...passes].map(quoted).join(" ");
}
