import { parse } from "node:path";
import { linkProgram } from "../../../haskell/link/executable.ts";
import { startRunner } from "../../../haskell/link/runner.ts";
import { blamingEdits } from "../../edited-dumps.ts";
import { InputError } from "../../report.ts";
import { Exit, type Subcommand } from "../cli/command.ts";
import { openFile } from "../cli/open-file.ts";
import { setOptimisingTier } from "../cli/optimising-tier.ts";
import { declareCommonOptions } from "../cli/settings.ts";

export const run: Subcommand = {
  name: "run",
  summary: "compile a program and run it",
  example: "lamina run -O0 Main.hs -- first second",
  declare: (command) =>
    declareCommonOptions(command)
      .argument("<FILE>", "a .hs or .lhs file, or a sexp or JSON dump, which resumes where it stopped")
      .argument("[ARGS...]", "the program's arguments, after --"),
  async perform(command, invocation) {
    const [file = "", ...args] = command.args;
    const { compile, remaining, input, settings } = await openFile(file, command, invocation);
    const runner = startRunner(!settings.options.optimise);
    const { program, imports } = compile({ steps: remaining });
    if (!program) return Exit.faultyInput;
    const linked = blamingEdits(file, input, () =>
      linkProgram({ program, imports }, input.file, settings.options.stats),
    );
    if (!linked.hasMain) {
      const message = "This module has no main to run. Build it, and import its foreign exports.";
      throw new InputError({ code: "missing-main", file: input.file, message });
    }
    setOptimisingTier("full");
    return runner.run(linked, parse(input.file).name, args);
  },
};
