import type { Command } from "commander";
import { checkingSteps } from "../../../haskell/pipeline-parts.ts";
import { UsageError } from "../../../kit/step.ts";
import { type Report, reportAsJson, showReport } from "../../report.ts";
import { Exit, type Invocation, type Subcommand } from "../cli/command.ts";
import { describeFailure, mayBeForLackOfStack } from "../cli/failures.ts";
import { openFile } from "../cli/open-file.ts";
import { declareCommonOptions } from "../cli/settings.ts";

export const check: Subcommand = {
  name: "check",
  summary: "report a module's errors and warnings, without making code",
  example: "lamina check -Wall Shapes.hs",
  declare: (command) =>
    declareCommonOptions(command)
      .argument("<FILE>", "a .hs or .lhs file, or a sexp or JSON dump")
      .option("--json", "print [{severity, code, file, line, column, message}]"),
  async perform(command, invocation) {
    const { reports, status } = await reportsOf(command, invocation);
    if (command.opts().json) invocation.terminal.out(`${JSON.stringify(reports.map(reportAsJson), null, 2)}\n`);
    else invocation.terminal.err(reports.map(showReport).join(""));
    return status;
  },
};

async function reportsOf(
  command: Command,
  invocation: Invocation,
): Promise<{ reports: readonly Report[]; status: number }> {
  try {
    const { compile, remaining } = await openFile(command.args[0] ?? "", command, invocation, { skips: () => true });
    const { program, reports } = compile({ steps: checkingSteps(remaining) }, true);
    return { reports, status: program ? Exit.success : Exit.faultyInput };
  } catch (thrown) {
    if (thrown instanceof UsageError || (invocation.isTrial && mayBeForLackOfStack(thrown))) throw thrown;
    const { report, status } = describeFailure(thrown);
    return { reports: [report], status };
  }
}
