import { argumentOf, Exit, SOURCE_OR_DUMP, type Subcommand } from "../cli/command.ts";
import { declareCommonOptions } from "../cli/common-options.ts";
import { openFile } from "../cli/open-file.ts";

export const explore: Subcommand = {
  name: "explore",
  summary: "write a page that shows a program going through every pass",
  example: ({ file }) => `lamina explore ${file} -o page.html`,
  compiles: true,
  declare: (command) =>
    declareCommonOptions(
      command.argument("<FILE>", SOURCE_OR_DUMP).requiredOption("-o, --output <PAGE.html>", "where to write the page"),
    ),
  async perform(command, invocation) {
    const { output } = command.opts<{ output: string }>();
    const { record } = await import("../../explorer/record.ts");
    const { pageOf } = await import("../explorer-page.ts");
    const { settings, input, remaining, compile, write } = await openFile(argumentOf(command), command, invocation);
    const { recording, compiled, thrown } = record(settings, input, (work) => compile({ ...work, steps: remaining }));
    write(new Map([[output, pageOf(recording)]]));
    if (thrown) throw thrown;
    return compiled ? Exit.success : Exit.faultyInput;
  },
};
