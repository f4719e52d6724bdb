import { fstatSync, readFileSync } from "node:fs";
import { UsageError } from "../../../kit/step.ts";
import { bisect as search } from "../../bisect.ts";
import { showReport } from "../../report.ts";
import { textDiff } from "../../text-diff.ts";
import { Exit, SOURCE_OR_DUMP, type Subcommand } from "../cli/command.ts";
import { declareCommonOptions } from "../cli/common-options.ts";
import { openFile } from "../cli/open-file.ts";
import { isFile } from "../files/read.ts";

export const bisect: Subcommand = {
  name: "bisect",
  summary: "name the pass after which a program's output differs from that of the built-in passes at -O0",
  example: ({ file, pass }) => `lamina bisect ${file} --use ${pass}=my-pass.ts --stdin input.txt`,
  compiles: true,
  declare: (command) =>
    declareCommonOptions(
      command
        .argument("<FILE>", SOURCE_OR_DUMP)
        .argument("[ARGS...]", "the program's arguments, after --")
        .option("--stdin <FILE>", "the input of every run; - reads it from a pipe"),
    ),
  async perform(command, invocation) {
    const { terminal } = invocation;
    const [file = "", ...args] = command.args;
    const { settings, input, finish } = await openFile(file, command, invocation);
    const stdin = inputOf(command.opts<{ stdin?: string }>().stdin);
    const finding = finish(() => search(settings, input, { args, stdin: () => stdin }));
    switch (finding.kind) {
      case "refused":
        terminal.err(finding.reports.map(showReport).join(""));
        return Exit.faultyInput;
      case "unsound":
        terminal.out(`${finding.message}\n`);
        return Exit.faultyInput;
      case "same": {
        const guests = settings.choices.edits?.length ? ", with your passes and without" : "";
        terminal.out(`The program's output is the same at -O0 and -O1${guests}.\n`);
        if (finding.unseen.length > 0)
          terminal.out(`No interpreter runs the output of ${finding.unseen.join(", ")}, so that was not tried.\n`);
        return Exit.success;
      }
      case "optional": {
        const { step, expected, actual } = finding;
        terminal.out(
          step
            ? `The output first differs from -O0's after ${step}.\n`
            : "The output differs with no optional pass at all, so look at a pass that -O1 tunes.\n",
        );
        terminal.out(await textDiff(expected, actual, ["at -O0", step ? `after ${step}` : "at -O1"]));
        return Exit.faultyInput;
      }
      case "guest": {
        const { step, edit, level, expected, actual } = finding;
        const role = edit.how === "replace" ? "replaced" : "inserted";
        terminal.out(`The output first differs from the built-in passes' after ${step}.\n`);
        terminal.out(await textDiff(expected, actual, ["built-in passes", `with the ${role} ${step}, at ${level}`]));
        return Exit.faultyInput;
      }
    }
  },
};

/** A pipe is read only on request, since it may never close. */
function inputOf(file: string | undefined): Buffer {
  if (file === undefined) return fstatSync(0).isFile() ? readFileSync(0) : Buffer.alloc(0);
  if (file !== "-" && !isFile(file)) throw new UsageError(`There is no file ${file}.`);
  return readFileSync(file === "-" ? 0 : file);
}
