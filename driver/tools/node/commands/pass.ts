import { Option } from "commander";
import { UsageError } from "../../../kit/step.ts";
import { FORMATS, type Format, showDump } from "../../show-program.ts";
import { Exit, type Subcommand } from "../cli/command.ts";
import { declareCommonOptions } from "../cli/common-options.ts";
import { openFile } from "../cli/open-file.ts";

export const pass: Subcommand = {
  name: "pass",
  summary: "run one pass alone on a dump",
  example: ({ pass }) => `lamina pass ${pass} before.sexp > after.sexp`,
  compiles: true,
  declare: (command) =>
    declareCommonOptions(
      command
        .argument("<PASS>", "the pass to run")
        .argument("<DUMP>", "a sexp or JSON dump in the language that the pass takes")
        .addOption(new Option("--format <FORMAT>", "by default, that of the dump").choices(FORMATS)),
    ),
  async perform(command, invocation) {
    const [name = "", file = ""] = command.args;
    const { settings, input, remaining, compile } = await openFile(file, command, invocation);
    const step = remaining.steps.find((each) => each.pass.name === name) ?? settings.pipeline.step(name);
    if (step.pass.from.grammar.name !== input.language.grammar.name) {
      const { steps } = settings.pipeline;
      const previous = steps[steps.indexOf(step) - 1];
      const advice = previous ? ` Make one with: lamina dump FILE --after ${previous.name} --format sexp` : "";
      const actual = input.syntax ? `a dump in ${input.language.grammar.name}` : "a source file";
      throw new UsageError(
        `${name} takes a dump in ${step.pass.from.grammar.name}, but ${file} is ${actual}.${advice}`,
      );
    }
    const { program, recordedFlags: flags } = compile({ steps: settings.pipeline.from(step.name).until(step.name) });
    if (!program) return Exit.faultyInput;
    const format = command.opts<{ format?: Format }>().format ?? input.syntax ?? "sexp";
    invocation.terminal.out(showDump({ language: step.pass.to, after: step.name, flags, program }, format));
    return Exit.success;
  },
};
