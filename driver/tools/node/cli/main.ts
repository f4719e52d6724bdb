/** The command line: from the words after `lamina` to an exit status. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { splitGhcFlags } from "../../../haskell/flags.ts";
import { UsageError } from "../../../kit/step.ts";
import { showReport } from "../../report.ts";
import { bisect } from "../commands/bisect.ts";
import { build } from "../commands/build.ts";
import { check } from "../commands/check.ts";
import { dump } from "../commands/dump.ts";
import { explain } from "../commands/explain.ts";
import { explore } from "../commands/explore.ts";
import { golden } from "../commands/golden.ts";
import { grammar } from "../commands/grammar.ts";
import { lab } from "../commands/lab.ts";
import { pass } from "../commands/pass.ts";
import { passes } from "../commands/passes.ts";
import { run } from "../commands/run.ts";
import { packageRoot } from "../files/package-paths.ts";
import { Exit, type Subcommand } from "./command.ts";
import { describeFailure, mayBeForLackOfStack } from "./failures.ts";
import { systemTerminal, type Terminal } from "./terminal.ts";

const subcommands: readonly Subcommand[] = [
  run,
  build,
  check,
  dump,
  pass,
  passes,
  grammar,
  explain,
  golden,
  lab,
  explore,
  bisect,
];

export async function main(
  words: readonly string[],
  terminal: Terminal = systemTerminal,
  isTrial = false,
): Promise<number> {
  let status: number = Exit.success;
  try {
    const { ghcFlags, others } = splitGhcFlags(words);
    const lamina = new Command("lamina")
      .description("A Haskell-to-JavaScript compiler made of small passes that you can read, dump, replace and test.")
      .version(JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version)
      .addHelpText("after", "\nExample:\n  lamina run Main.hs")
      .configureOutput({
        writeOut: terminal.out,
        writeErr: terminal.err,
        getOutHelpWidth: () => 100,
        getErrHelpWidth: () => 100,
      })
      .exitOverride();
    // Declaring them all takes milliseconds, and only help and misspellings need the others.
    const named = subcommands.filter(({ name }) => name === others[0]);
    for (const subcommand of named.length > 0 ? named : subcommands) {
      const command = lamina.command(subcommand.name).description(subcommand.summary);
      subcommand.declare(command);
      command.addHelpText("after", `\nExample:\n  ${subcommand.example}`).action(async () => {
        status = await subcommand.perform(command, { terminal, ghcFlags, isTrial });
      });
    }
    await lamina.parseAsync(others, { from: "user" });
    return status;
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
