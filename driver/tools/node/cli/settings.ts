/** The flags that every command that compiles has in common. */
import { delimiter, resolve } from "node:path";
import type { Command } from "commander";
import { defaultOptions } from "../../../../ir/shared/options.ts";
import { readFlags } from "../../../../ir/shared/read-flags.ts";
import { GHC_FLAGS_HELP } from "../../../haskell/flags.ts";
import type { Settings } from "../../../haskell/modules/compile-module.ts";
import { pipeline as standardPipeline } from "../../../haskell/pipeline.ts";
import { optionalPassNames } from "../../../haskell/pipeline-parts.ts";
import type { Pipeline } from "../../../kit/pipeline.ts";
import { UsageError } from "../../../kit/step.ts";
import { loadGuestPass } from "../user-code/guest-passes.ts";

export interface CommonOptions {
  readonly verify?: boolean;
  readonly use?: readonly string[];
  readonly insertAfter?: readonly string[];
  readonly skip?: readonly string[];
  readonly stats?: boolean;
  readonly timings?: boolean;
}

export function declareCommonOptions(command: Command): Command {
  const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
  return command
    .option("--verify", "check the output of every pass against its language")
    .option("--use <PASS=FILE.ts>", "replace a pass by the one that the file exports", collect)
    .option("--insert-after <PASS=FILE.ts>", "add the pass that the file exports", collect)
    .option("--skip <PASS>", "leave out an optional pass", collect)
    .option("--stats", "make the program print what it allocated")
    .option("--timings", "print how long each pass took")
    .addHelpText("after", GHC_FLAGS_HELP);
}

/** Files and folders in the flags are relative to `folder`, if one is given. */
export async function settingsFrom(
  common: CommonOptions,
  ghcFlags: readonly string[],
  folder?: string,
): Promise<Settings> {
  const pathOf = (path: string): string => (folder === undefined ? path : resolve(folder, path));
  let pipeline: Pipeline = standardPipeline;
  for (const [method, requests] of [
    ["replace", common.use],
    ["insertAfter", common.insertAfter],
  ] as const) {
    for (const request of requests ?? []) {
      const { name, file } = splitRequest(request);
      const step = pipeline.step(name);
      pipeline = pipeline[method](name, await loadGuestPass(pathOf(file), step.pass.name));
    }
  }
  for (const name of common.skip ?? []) pipeline = pipeline.skip(name);

  const isFolder = (word: string): boolean => word.startsWith("-i");
  const words = ghcFlags.filter((word) => !isFolder(word));
  const base = { ...defaultOptions, stats: common.stats ?? false };
  const { options, complaints } = readFlags(base, words, optionalPassNames(pipeline));
  if (complaints.length > 0) throw new UsageError(complaints.join(" "));
  const searchPath = ghcFlags.filter(isFolder).flatMap((word) => word.slice(2).split(delimiter).map(pathOf));
  return { pipeline, options, searchPath, verify: common.verify };
}

/** The TypeScript files that the flags name. */
export function guestFiles({ use = [], insertAfter = [] }: CommonOptions): string[] {
  return [...use, ...insertAfter].map((request) => splitRequest(request).file);
}

function splitRequest(request: string): { name: string; file: string } {
  const [, name, file] = /^([^=]+)=(.+)$/s.exec(request) ?? [];
  if (name && file) return { name, file };
  throw new UsageError(`Expected PASS=FILE.ts, as in remove-if=my-pass.ts, but found ${request}.`);
}
