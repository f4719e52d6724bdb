import { pipeline } from "../../../haskell/pipeline.ts";
import { Exit, type Subcommand } from "../cli/command.ts";
import { openFile } from "../cli/open-file.ts";
import { declareCommonOptions } from "../cli/settings.ts";

export const explore: Subcommand = {
  name: "explore",
  summary: "write a page that shows a module going through every pass",
  example: "lamina explore Main.hs -o page.html",
  declare: (command) =>
    declareCommonOptions(
      command
        .argument("<FILE>", "a .hs or .lhs file, or a sexp or JSON dump")
        .requiredOption("-o, --output <PAGE.html>", "where to write the page"),
    ),
  async perform(command, invocation) {
    const { output, use } = command.opts<{ output: string; use?: string[] }>();
    const { record } = await import("../../explorer/record.ts");
    const { pageOf } = await import("../explorer-page.ts");
    const file = command.args[0] ?? "";
    const opened = await openFile(file, command, invocation);
    const reference = use && (await openFile(file, command, invocation, { pipeline }));
    const { recording, compiled, thrown } = record(opened, reference);
    opened.write(new Map([[output, pageOf(recording)]]));
    if (thrown) throw thrown;
    return compiled ? Exit.success : Exit.faultyInput;
  },
};
