/** Compiles and runs a generated program inside this process. */
import * as fs from "node:fs";
import { runInThisContext } from "node:vm";
import { linkProgram } from "../../../../driver/haskell/link/executable.ts";
import { Compilation } from "../../../../driver/haskell/modules/compilation.ts";
import { sourceInput } from "../../../../driver/haskell/modules/input.ts";
import { pipeline } from "../../../../driver/haskell/pipeline.ts";
import { GivenFlags } from "../../../../driver/tools/flags.ts";
import { defaultOptions } from "../../../../ir/shared/options.ts";

export function compile(
  { file, text },
  { optimise = true, steps = pipeline, observe = undefined, verify = false } = {},
) {
  const compilation = new Compilation({ pipeline: steps, options: { ...defaultOptions, optimise }, verify });
  const result = compilation.compileMain(sourceInput(file, text), { steps, observe });
  return { ...result, errors: compilation.reports.filter(({ severity }) => severity === "error") };
}

/** What a compiled program writes, and its exit status. */
export function run(compiled, timeout = 10_000) {
  let output = "";
  const writeSync = (_, bytes, start, length) => {
    output += bytes.toString("utf8", start, start + length);
    return length;
  };
  const getBuiltinModule = (name) => (name === "node:fs" ? { ...fs, writeSync } : process.getBuiltinModule(name));
  const linked = linkProgram({
    program: compiled.program,
    linkage: compiled,
    file: "Main.hs",
    flags: new GivenFlags(),
  });
  const program = new Function("process", `return (${linked.program})().run("main", [])`);
  globalThis.underTest = () => program({ __proto__: process, getBuiltinModule });
  const status = runInThisContext("underTest()", { timeout });
  return { output, status };
}
