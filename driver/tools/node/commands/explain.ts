import { isNamed, namesOf } from "../../show-program.ts";
import { argumentOf, Exit, SOURCE_OR_DUMP, type Subcommand } from "../cli/command.ts";
import { declareCommonOptions } from "../cli/common-options.ts";
import { openFile } from "../cli/open-file.ts";

export const explain: Subcommand = {
  name: "explain",
  summary: "say why the passes decided as they did",
  example: ({ file, pass }) => `lamina explain ${file} --pass ${pass}`,
  compiles: true,
  declare: (command) =>
    declareCommonOptions(
      command
        .argument("<FILE>", SOURCE_OR_DUMP)
        .option("--pass <PASS>", "just this pass's remarks; PASS#2 is its second run")
        .option("--only <NAME>", "just the remarks on this definition")
        .option("--json", "print [{pass, subject, line, message, data}]"),
    ),
  async perform(command, invocation) {
    const { pass: wanted, only, json } = command.opts<{ pass?: string; only?: string; json?: boolean }>();
    const { compile, remaining, until, input } = await openFile(argumentOf(command), command, invocation);
    const { compiler } = invocation.project;
    const lastRun = remaining.steps.findLast((step) => step.pass.name === wanted);
    const steps = wanted === undefined ? remaining : until(lastRun?.name ?? wanted);
    const chosen = steps.steps.filter(
      (step) => wanted === undefined || step.pass.name === wanted || step === steps.steps.at(-1),
    );
    const { program, remarks } = compile({ steps, remarks: (step) => chosen.includes(step) });
    const all = remarks
      .filter(({ subject }) => only === undefined || isNamed(compiler, subject, only))
      .map(({ pass, subject, span, message, data }) => ({
        pass,
        subject: namesOf(compiler).short(subject),
        line: span?.line ?? 1,
        message,
        data,
      }));
    // A pass that runs in rounds would otherwise say the same thing in each.
    const rows = [...new Map(all.map((row) => [JSON.stringify(row), row])).values()];
    const lines = rows.map(({ pass, subject, line, message }) => {
      const sentence = message.startsWith(subject) ? message : `${subject}: ${message}`;
      return `${input.file}:${line}: ${pass}: ${sentence}\n`;
    });
    invocation.terminal.out(json ? `${JSON.stringify(rows, null, 2)}\n` : lines.join(""));
    if (program && !json && rows.length === 0) invocation.terminal.err("There are no remarks.\n");
    return program ? Exit.success : Exit.faultyInput;
  },
};
