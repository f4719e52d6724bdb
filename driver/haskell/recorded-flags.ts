/**
 * A dump has already taken in how its imports lay out their fields and name their workers. So it records its flags,
 * and when it is resumed the imports are compiled with those, whatever the command line says.
 */
import { defaultOptions, type Options } from "../../ir/shared/options.ts";
import type { Job } from "../tools/job.ts";
import { optionsFrom } from "./flags.ts";

export function flagsToRecord({ input, flags, skipped }: Job): string {
  const words = [...flags.words.filter((word) => /^-[OfX]/.test(word)), ...skipped.map((pass) => `-fno-${pass}`)];
  return input.flags ?? (words.join(" ") || "-O1");
}

export function importOptionsFor({ input, pipeline }: Job, options: Options): Options | undefined {
  if (input.flags === undefined) return undefined;
  const { optimise, extensions, features } = defaultOptions;
  return optionsFrom(input.flags.split(" "), pipeline, { ...options, optimise, extensions, features });
}
