import { UsageError } from "../../../kit/step.ts";
import { isSourceName } from "../../input.ts";
import type { Reduction } from "../../judge/reduce.ts";
import { headlineOf, showProof } from "../../judge/verdict.ts";
import { Exit, type Subcommand } from "../cli/command.ts";
import { isFile } from "../files/read.ts";
import { writeOutputs } from "../files/write.ts";
import { declareJudgeOptions, ordersOf, runCommandFor } from "../judge/options.ts";
import type { JudgeOptions } from "../judge/protocol.ts";

export const reduce: Subcommand = {
  name: "reduce",
  summary:
    "shrink a program on which the compiler fails, or which does something else than at -O0 or without your passes",
  example: ({ file, pass }) => `lamina reduce ${file} --use ${pass}=my-pass.ts`,
  compiles: true,
  declare: (command) =>
    declareJudgeOptions(command.argument("<FILE>", "a source file"), "shrink at most", 120).option(
      "-o, --output <OUT>",
      "write the program there, and not to stdout",
    ),
  async perform(command, invocation) {
    const { terminal, project } = invocation;
    const options = command.opts<JudgeOptions & { output?: string }>();
    const [file = ""] = command.args;
    if (options.supervised) {
      const [{ obey }, core] = await Promise.all([import("../judge/supervised.ts"), import("../../judge/reduce.ts")]);
      return obey(
        project,
        (court, inquiry, { files: [source], options: { seconds } }) =>
          source && core.reduce(court, source, inquiry, seconds),
      );
    }
    const { output } = options;
    if (output !== undefined && isFile(output) && isSourceName(project.compiler, output))
      throw new UsageError(`Writing ${output} would overwrite a source file.`);
    const { supervise } = await import("../judge/supervise.ts");
    const outcome = await supervise<Reduction>(["reduce", "FILE"], ordersOf(command, invocation), invocation);
    if ("status" in outcome) return outcome.status;
    const reduction = outcome.result;
    terminal.err(
      `${headlineOf(reduction)}\n${showProof({ ...reduction, file: output ?? "FILE" }, runCommandFor(options))}\n`,
    );
    if (reduction.isUnfinished) terminal.err("The time ran out. Reduce the result, or allow more --seconds.\n");
    const passes = [...(options.use ?? []), ...(options.insertAfter ?? [])].map((each) => each.replace(/^[^=]*=/, ""));
    const read = [file, options.stdin ?? file, ...passes, ...project.code.files];
    if (output === undefined) terminal.out(reduction.program);
    else writeOutputs(new Map([[output, reduction.program]]), read);
    return Exit.success;
  },
};
