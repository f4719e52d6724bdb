/** A compiler's random programs, in one shape whichever way it gives them. */
import type { Arbitrary } from "fast-check";
import type { Step } from "../kit/step.ts";
import type { Compiler, SourceFile } from "./compiler.ts";
import { sampleFile } from "./input.ts";

export async function generatorOf(compiler: Compiler, focus?: Step): Promise<Arbitrary<SourceFile> | undefined> {
  const { generator } = compiler;
  const programs = typeof generator === "function" ? await generator(focus) : generator;
  return programs?.map((each) => (typeof each === "string" ? { file: sampleFile(compiler), text: each } : each));
}
