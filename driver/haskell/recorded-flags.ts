/**
 * A dump has already taken in how its imports lay out their fields and name their workers. So it records its flags,
 * and when it is resumed the imports are compiled with those, whatever the command line says.
 */
import { defaultOptions, type Options } from "../../ir/shared/options.ts";
import { readFlags } from "../../ir/shared/read-flags.ts";
import type { CommonOptions } from "../tools/node/cli/settings.ts";
import type { Settings } from "./modules/compile-module.ts";
import type { Input } from "./modules/input.ts";
import { optionalPassNames } from "./pipeline-parts.ts";

export function flagsToRecord(ghcFlags: readonly string[], { skip = [] }: CommonOptions): string {
  const words = [...ghcFlags.filter((word) => /^-[OfX]/.test(word)), ...skip.map((pass) => `-fno-${pass}`)];
  return words.join(" ") || "-O1";
}

export function importOptionsFor({ flags }: Input, { options, pipeline }: Settings): Options | undefined {
  if (flags === undefined) return undefined;
  const { optimise, extensions, features } = defaultOptions;
  const base = { ...options, optimise, extensions, features };
  return readFlags(base, flags.split(" "), optionalPassNames(pipeline)).options;
}
