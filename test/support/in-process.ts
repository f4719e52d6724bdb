/** Compiles and runs a program inside this process. */
import { executeInProcess } from "../../driver/haskell/judging/in-process.ts";
import { Compilation } from "../../driver/haskell/modules/compilation.ts";
import { sourceInput } from "../../driver/haskell/modules/input.ts";
import { pipeline } from "../../driver/haskell/pipeline.ts";
import { GivenFlags } from "../../driver/tools/flags.ts";
import { forgetfulHost } from "../../driver/tools/judge/judging.ts";
import { stopAfter } from "../../driver/tools/node/timer.ts";
import { defaultOptions } from "../../ir/shared/options.ts";

export function compile(
  { file, text },
  { optimise = true, steps = pipeline, observe = undefined, verify = false } = {},
) {
  const compilation = new Compilation({ pipeline: steps, options: { ...defaultOptions, optimise }, verify });
  const result = compilation.compileMain(sourceInput(file, text), { steps, observe });
  return { ...result, errors: compilation.reports.filter(({ severity }) => severity === "error") };
}

/** What a compiled program prints, and its exit status. */
export function run(compiled, milliseconds = 10_000) {
  const product = { program: compiled.program, linkage: compiled, file: "Main.hs", flags: new GivenFlags() };
  const conditions = { args: [], stdin: () => new Uint8Array() };
  const ended = stopAfter(milliseconds / 1000, () => executeInProcess(product, conditions));
  if (!ended) throw new Error("The program did not end.");
  const { stdout, stderr, status } = ended.value;
  return { output: stdout + stderr, status };
}

export const courtFor = (compiler) => ({ compiler, host: forgetfulHost(stopAfter), stdin: new Uint8Array() });
