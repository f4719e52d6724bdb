import { readFileSync } from "node:fs";
import { execute } from "../../execute.ts";
import { calling } from "../../hook-fault.ts";
import { MORE_TIME } from "../../time-limit.ts";
import { Exit, SOURCE_OR_DUMP, type Subcommand } from "../cli/command.ts";
import { declareCommonOptions } from "../cli/common-options.ts";
import { openFile } from "../cli/open-file.ts";
import { setOptimisingTier } from "../cli/optimising-tier.ts";

export const run: Subcommand = {
  name: "run",
  summary: "compile a program and run it",
  example: ({ file }) => `lamina run -O0 ${file}`,
  compiles: true,
  declare: (command) =>
    declareCommonOptions(command)
      .argument("<FILE>", `${SOURCE_OR_DUMP}, which resumes where it stopped`)
      .argument("[ARGS...]", "the program's arguments, after --"),
  async perform(command, invocation) {
    const { terminal } = invocation;
    const { compiler } = invocation.project;
    const [file = "", ...args] = command.args;
    let typed: Uint8Array | undefined;
    const stdin = (): Uint8Array => {
      typed ??= readFileSync(0);
      return typed;
    };
    const { compile, finish, remaining, settings } = await openFile(
      file,
      command,
      invocation,
      compiler.launch ? {} : { stdin },
    );
    const launcher = calling(compiler, "launch", () => compiler.launch?.(settings.flags));
    const compiled = compile({ steps: remaining });
    const { product } = compiled;
    if (!product) return Exit.faultyInput;
    setOptimisingTier("full");
    if (launcher) return finish(() => calling(compiler, "launch", () => launcher.run(product, args)));

    const { stdout, stderr, status, stopped } = finish(() =>
      execute(settings, { ...compiled, product }, { args, stdin }),
    );
    terminal.out(stdout);
    terminal.err(stopped && stderr === "" ? `The program had to be stopped. ${MORE_TIME}\n` : stderr);
    return stopped ? Exit.faultyInput : status;
  },
};
