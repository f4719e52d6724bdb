import { readFileSync } from "node:fs";
import { languageToInterpret, stepsToInterpreter } from "../../choose-interpreter.ts";
import type { Execution, RunConditions } from "../../compiler.ts";
import { execute, executionOf, meaningOf } from "../../execute.ts";
import { calling } from "../../hook-fault.ts";
import { MORE_TIME } from "../../time-limit.ts";
import { Exit, SOURCE_OR_DUMP, type Subcommand } from "../cli/command.ts";
import { declareCommonOptions } from "../cli/common-options.ts";
import { type OpenFile, openFile } from "../cli/open-file.ts";
import { setOptimisingTier } from "../cli/optimising-tier.ts";
import type { Terminal } from "../cli/terminal.ts";

export const run: Subcommand = {
  name: "run",
  summary: "compile a program and run it",
  example: ({ file }) => `lamina run -O0 ${file}`,
  compiles: true,
  declare: (command) =>
    declareCommonOptions(command)
      .argument("<FILE>", `${SOURCE_OR_DUMP}, which resumes where it stopped`)
      .argument("[ARGS...]", "the program's arguments, after --")
      .option("--interpret", "run it on an interpreter: a dump's own, or else the last")
      .option("--after <PASS>", "run it on an interpreter, as it is after this pass"),
  async perform(command, invocation) {
    const { terminal } = invocation;
    const { compiler } = invocation.project;
    const [file = "", ...args] = command.args;
    let typed: Uint8Array | undefined;
    const stdin = (): Uint8Array => {
      typed ??= readFileSync(0);
      return typed;
    };
    const { interpret, after } = command.opts<{ interpret?: boolean; after?: string }>();
    const interprets = interpret || after !== undefined;
    const opened = await openFile(file, command, invocation, compiler.launch && !interprets ? {} : { stdin });
    if (interprets) return finishWith(interpreted(opened, after, { args, stdin }), terminal);
    const { compile, finish, remaining, settings } = opened;
    const launcher = calling(compiler, "launch", () => compiler.launch?.(settings.flags));
    const compiled = compile({ steps: remaining });
    const { product } = compiled;
    if (!product) return Exit.faultyInput;
    setOptimisingTier("full");
    if (launcher) return finish(() => calling(compiler, "launch", () => launcher.run(product, args)));

    return finishWith(
      finish(() => execute(settings, { ...compiled, product }, { args, stdin })),
      terminal,
    );
  },
};

/** Nothing if the program is refused. */
function interpreted(
  opened: OpenFile,
  after: string | undefined,
  given: Partial<RunConditions>,
): Execution | undefined {
  const { input, remaining, settings } = opened;
  const steps = after === undefined ? stepsToInterpreter(input, remaining) : opened.until(after);
  const language = languageToInterpret(input, steps, settings.pipeline);
  const { product, services } = opened.compile({ steps });
  if (!product) return undefined;
  setOptimisingTier("full");
  const dump = { language, program: product.program };
  const seconds = settings.choices.seconds ?? settings.compiler.timeLimit;
  return executionOf(dump, meaningOf(settings, dump, product, { ...given, seconds }, services?.(dump.program)));
}

function finishWith(execution: Execution | undefined, terminal: Terminal): number {
  if (!execution) return Exit.faultyInput;
  const { stdout, stderr = "", status = 0, stopped } = execution;
  terminal.out(stdout);
  terminal.err(stopped && stderr === "" ? `The program had to be stopped. ${MORE_TIME}\n` : stderr);
  return stopped ? Exit.faultyInput : status;
}
