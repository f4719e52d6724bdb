import { linkProgram } from "../../../haskell/link/executable.ts";
import { declarationText, moduleText } from "../../../haskell/link/module-text.ts";
import { blamingEdits } from "../../edited-dumps.ts";
import { Exit, type Subcommand } from "../cli/command.ts";
import { openFile } from "../cli/open-file.ts";
import { declareCommonOptions } from "../cli/settings.ts";

export const build: Subcommand = {
  name: "build",
  summary: "compile a program to one self-contained ES module",
  example: "lamina build Main.hs -o main.mjs && node main.mjs",
  declare: (command) =>
    declareCommonOptions(command)
      .argument("<FILE>", "a .hs or .lhs file, or a sexp or JSON dump")
      .requiredOption("-o, --output <OUT.mjs>", "the module to write; foreign exports get declarations beside it"),
  async perform(command, invocation) {
    const [file = ""] = command.args;
    const { output } = command.opts<{ output: string }>();
    const { compile, remaining, input, settings, write } = await openFile(file, command, invocation);
    const { program, imports } = compile({ steps: remaining });
    if (!program) return Exit.faultyInput;
    const linked = blamingEdits(file, input, () =>
      linkProgram({ program, imports }, input.file, settings.options.stats),
    );
    const outputs = new Map([[output, moduleText(linked)]]);
    const declarations = declarationText(linked);
    if (declarations !== undefined) {
      const stem = output.replace(/\.m?js$/, "");
      outputs.set(`${stem}.d.ts`, declarations);
      // For an import of x.mjs, TypeScript looks at x.d.mts alone.
      if (output.endsWith(".mjs")) outputs.set(`${stem}.d.mts`, declarations);
    }
    write(outputs);
    return Exit.success;
  },
};
