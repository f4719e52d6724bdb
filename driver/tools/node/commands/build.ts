import { UsageError } from "../../../kit/step.ts";
import type { Content } from "../../compiler.ts";
import { calling } from "../../hook-fault.ts";
import { Exit, SOURCE_OR_DUMP, type Subcommand } from "../cli/command.ts";
import { declareCommonOptions } from "../cli/common-options.ts";
import { openFile } from "../cli/open-file.ts";

export const build: Subcommand = {
  name: "build",
  summary: "compile a program, and write the result",
  example: ({ file }) => `lamina build ${file} -o OUT`,
  compiles: true,
  declare: (command) =>
    declareCommonOptions(command)
      .argument("<FILE>", SOURCE_OR_DUMP)
      .requiredOption("-o, --output <OUT>", "the file to write; the compiler may put others beside it"),
  async perform(command, invocation) {
    const { compiler } = invocation.project;
    const [file = ""] = command.args;
    const { output } = command.opts<{ output: string }>();
    if (!compiler.build) {
      const dump = `lamina dump ${file} --after ${compiler.pipeline.steps.at(-1)?.name}`;
      throw new UsageError(`${compiler.name} has no build among its fields. To see its last language: ${dump}`);
    }
    const { compile, finish, remaining, write } = await openFile(file, command, invocation);
    const { product } = compile({ steps: remaining });
    if (!product) return Exit.faultyInput;
    write(finish(() => calling(compiler, "build", () => filesOf(compiler.build?.(product, output), output))));
    return Exit.success;
  },
};

function filesOf(built: unknown, output: string): ReadonlyMap<string, Content> {
  const files = built instanceof Map ? built : new Map([[output, built]]);
  const isContent = (value: unknown): boolean => typeof value === "string" || value instanceof Uint8Array;
  if (files.size > 0 && [...files.values()].every(isContent)) return files;
  throw new Error("it must give a string, a Uint8Array, or a Map from paths to those.");
}
