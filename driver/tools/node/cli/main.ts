/** The command line: from the words after `lamina` to an exit status. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { UsageError } from "../../../kit/step.ts";
import type { Compiler } from "../../compiler.ts";
import { flagsOf, splitFlags } from "../../flags.ts";
import { sampleFile } from "../../input.ts";
import { showReport } from "../../report.ts";
import { subcommands } from "../commands/index.ts";
import { packageRoot } from "../files/package-paths.ts";
import { CONFIG, configsAbove, takeCompilerOption } from "../find-config.ts";
import { type BuiltIn, openProject, type Project } from "../project.ts";
import { Exit, type Invocation, type Sample, type Subcommand } from "./command.ts";
import { describeFailure, mayBeForLackOfStack } from "./failures.ts";
import type { Terminal } from "./terminal.ts";

export async function main(
  words: readonly string[],
  builtIn: BuiltIn,
  terminal: Terminal,
  isTrial = false,
): Promise<number> {
  try {
    const { choice, others: rest } = takeCompilerOption(words);
    const open = (config: string | undefined): Promise<Project> => openProject(builtIn, choice ?? config);
    const named = subcommands.find(({ name }) => rest.find((word) => /^(?!-|help$)/.test(word)) === name);
    const project = await (named && !named.ignoresConfig ? open(configsAbove(".")[0]) : openProject(builtIn));
    const { flags, others } = splitFlags(project.compiler, rest);
    // Declaring them all takes milliseconds, and only help and misspellings need the others.
    return await dispatch(others, named ? [named] : subcommands, { terminal, project, flags, isTrial, open });
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? Exit.success : Exit.wrongUsage;
    if (thrown instanceof UsageError) {
      terminal.err(`error: ${thrown.message}\n`);
      return Exit.wrongUsage;
    }
    if (isTrial && mayBeForLackOfStack(thrown)) throw thrown;
    const failure = describeFailure(thrown);
    terminal.err(showReport(failure.report));
    return failure.status;
  }
}

async function dispatch(words: string[], offered: readonly Subcommand[], invocation: Invocation): Promise<number> {
  const { terminal, project } = invocation;
  const { compiler, builtIn } = project;
  const choices = `a config file, or ${builtIn.compiler.name}; by default the nearest ${CONFIG}, or else the latter`;
  const lamina = new Command("lamina")
    .description("Tools for a compiler made of small passes that you can read, dump, replace and test.")
    .version(JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version)
    .option("--compiler <FILE>", choices)
    .addHelpText("after", `\nExample:\n  lamina run ${sampleFile(compiler)}`)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: terminal.out,
      writeErr: terminal.err,
      getOutHelpWidth: () => 100,
      getErrHelpWidth: () => 100,
    })
    .exitOverride();
  let status: number = Exit.success;
  for (const subcommand of offered) {
    const command = lamina.command(subcommand.name).description(subcommand.summary);
    subcommand.declare(command);
    if (subcommand.compiles) declareFlags(command, compiler);
    command.addHelpText("after", () => `\nExample:\n  ${subcommand.example(sampleOf(compiler))}`);
    command.action(async () => {
      status = await subcommand.perform(command, invocation);
    });
  }
  await lamina.parseAsync(words, { from: "user" });
  return status;
}

/** Commander is told of them only so that it lists them, and suggests them for a misspelling. */
function declareFlags(command: Command, compiler: Compiler): void {
  const taken = ["-h", "--help", "-V", "--version", "--compiler", ...command.options.flatMap((o) => [o.short, o.long])];
  command.optionsGroup(`Flags of ${compiler.name}:`);
  for (const [name, { value, summary }] of flagsOf(compiler)) {
    if (taken.includes(name))
      throw new UsageError(`${compiler.name} declares the flag ${name}, which is Lamina's own.`);
    command.option(value === undefined ? name : `${name} ${value.startsWith("[") ? value : `<${value}>`}`, summary);
  }
}

function sampleOf(compiler: Compiler): Sample {
  const { steps } = compiler.pipeline;
  const step = steps.findLast(({ pass }, i) => pass.from !== pass.to && i <= steps.length / 2) ?? steps[0];
  return { file: sampleFile(compiler), pass: step?.name ?? "PASS", language: step?.pass.to.grammar.name ?? "LANGUAGE" };
}
