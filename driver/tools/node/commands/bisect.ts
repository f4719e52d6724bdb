import { fstatSync, readFileSync } from "node:fs";
import { linkProgram, observeRun } from "../../../haskell/link/executable.ts";
import { Compilation } from "../../../haskell/modules/compilation.ts";
import { UsageError } from "../../../kit/step.ts";
import { showReport } from "../../report.ts";
import { textDiff } from "../../text-diff.ts";
import { Exit, type Subcommand } from "../cli/command.ts";
import { openFile } from "../cli/open-file.ts";
import { declareCommonOptions } from "../cli/settings.ts";
import { isFile } from "../files/read.ts";

export const bisect: Subcommand = {
  name: "bisect",
  summary: "name the first optional pass after which the program's output differs from -O0's",
  example: "lamina bisect Main.hs --use fold-constants=my-pass.ts --stdin input.txt",
  declare: (command) =>
    declareCommonOptions(
      command
        .argument("<FILE>", "a .hs or .lhs file, or a sexp or JSON dump")
        .argument("[ARGS...]", "the program's arguments, after --")
        .option("--stdin <FILE>", "the input of every run; - reads it from a pipe"),
    ),
  async perform(command, invocation) {
    const { terminal } = invocation;
    const [file = "", ...args] = command.args;
    const { settings, input, remaining } = await openFile(file, command, invocation);
    const stdin = inputOf(command.opts<{ stdin?: string }>().stdin);
    const optional = remaining.steps.filter((step) => step.pass.optional && !step.skipped);

    /** With the first `count` optional steps; without a count, at -O0. */
    const attempt = (count: number | undefined, seconds?: number): string | undefined => {
      const options = { ...settings.options, optimise: count !== undefined };
      const compilation = new Compilation({
        ...settings,
        options,
        skips: (step) => optional.indexOf(step) >= (count ?? 0),
      });
      const { program, imports } = compilation.compileMain(input, { steps: remaining });
      if (!program) terminal.err(compilation.reports.map(showReport).join(""));
      return program && observeRun(linkProgram({ program, imports }, input.file), { args, stdin, seconds });
    };
    const started = performance.now();
    const expected = attempt(undefined);
    if (expected === undefined) return Exit.faultyInput;
    const patience = 5 + (performance.now() - started) / 100;
    const outputWith = (count: number): string => attempt(count, patience) ?? "[does not compile]\n";

    let [good, bad, wrong] = [-1, optional.length, outputWith(optional.length)];
    if (wrong === expected) {
      terminal.out("The program's output is the same at -O0 and -O1.\n");
      return Exit.success;
    }
    while (bad - good > 1) {
      const middle = (good + bad) >> 1;
      const output = outputWith(middle);
      if (output === expected) good = middle;
      else [bad, wrong] = [middle, output];
    }
    const culprit = optional[bad - 1]?.name;
    terminal.out(
      culprit
        ? `The output first differs from -O0's after ${culprit}.\n`
        : "The output differs with no optional pass at all, so look at a pass that -O1 tunes, such as unbox-strict-fields.\n",
    );
    terminal.out(await textDiff(expected, wrong, ["at -O0", culprit ? `after ${culprit}` : "at -O1"]));
    return Exit.faultyInput;
  },
};

/** A pipe is read only on request, since it may never close. */
function inputOf(file: string | undefined): Buffer {
  if (file === undefined) return fstatSync(0).isFile() ? readFileSync(0) : Buffer.alloc(0);
  if (file !== "-" && !isFile(file)) throw new UsageError(`There is no file ${file}.`);
  return readFileSync(file === "-" ? 0 : file);
}
