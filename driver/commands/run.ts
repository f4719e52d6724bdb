import { parse } from "node:path";
import { Exit, type Subcommand } from "../cli/command.ts";
import { blamingEdits } from "../cli/edited-dumps.ts";
import { openFile } from "../cli/open-file.ts";
import { setOptimisingTier } from "../cli/optimising-tier.ts";
import { declareCommonOptions } from "../cli/settings.ts";
import { linkProgram, needingMain } from "../executable.ts";
import { execute } from "../link/execute.ts";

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
    const { program, imports } = compile({ steps: remaining });
    if (!program) return Exit.faultyInput;
    return blamingEdits(file, input, () => {
      const linked = linkProgram({ program, imports }, input.file, settings.options.stats);
      setOptimisingTier(true);
      return needingMain(input.file, () => execute(linked, parse(input.file).name, args));
    });
  },
};
