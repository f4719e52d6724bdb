import type { Command } from "commander";
import { type Step, UsageError } from "../../../kit/step.ts";
import { checkingSteps } from "../../compile.ts";
import { type Report, reportAsJson, showReport } from "../../report.ts";
import { argumentOf, Exit, type Invocation, SOURCE_OR_DUMP, type Subcommand } from "../cli/command.ts";
import { declareCommonOptions } from "../cli/common-options.ts";
import { describeFailure, mayBeForLackOfStack } from "../cli/failures.ts";
import { openFile } from "../cli/open-file.ts";

export const check: Subcommand = {
  name: "check",
  summary: "report a program's errors and warnings, without making code",
  example: ({ file }) => `lamina check ${file} --json`,
  compiles: true,
  declare: (command) =>
    declareCommonOptions(command)
      .argument("<FILE>", SOURCE_OR_DUMP)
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
    const { compiler } = invocation.project;
    const skips = (step: Step): boolean => compiler.checks?.(step) === false;
    const { compile, remaining } = await openFile(argumentOf(command), command, invocation, { skips });
    const { program, reports } = compile({ steps: checkingSteps(compiler, remaining) }, true);
    return { reports, status: program ? Exit.success : Exit.faultyInput };
  } catch (thrown) {
    if (thrown instanceof UsageError || (invocation.isTrial && mayBeForLackOfStack(thrown))) throw thrown;
    const { report, status } = describeFailure(thrown);
    return { reports: [report], status };
  }
}
