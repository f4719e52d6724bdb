/** The Haskell compiler's flags, in GHC's spellings. */
import { delimiter, resolve } from "node:path";
import { defaultOptions, type Options } from "../../ir/shared/options.ts";
import { readFlags } from "../../ir/shared/read-flags.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import type { Flag, GivenFlags } from "../tools/flags.ts";
import { optionalPassNames } from "./pipeline-parts.ts";

function likeGhc(name: string, value: string | undefined, summary: string): Record<string, Flag> {
  const check = (given: string, pipeline: Pipeline): string | undefined =>
    readFlags(defaultOptions, [name + given], optionalPassNames(pipeline)).complaints[0];
  return { [name]: { value, summary, check } };
}

export const flags: Readonly<Record<string, Flag>> = {
  ...likeGhc("-X", "NAME", "switch a language extension on, or off with -XNoNAME"),
  "-i": { value: "DIR", summary: "also look for modules in DIR" },
  ...likeGhc("-W", "[NAME]", "choose warnings and errors, as in -Wall, -Wno-NAME, -Werror or -Werror=NAME"),
  ...likeGhc("-w", undefined, "switch all warnings off"),
  ...likeGhc("-f", "NAME", "tune a pass, as in -funfolding-use-threshold=12, or leave one out with -fno-PASS"),
  "--stats": { summary: "make the program print what it allocated" },
};

/** Words that the passes have no use for, such as `-iDIR`, are passed over. */
export function optionsFrom(words: readonly string[], pipeline: Pipeline, base: Options = defaultOptions): Options {
  const known = words.filter((word) => /^-[OXWwf]/.test(word));
  return readFlags({ ...base, stats: base.stats || words.includes("--stats") }, known, optionalPassNames(pipeline))
    .options;
}

export function searchPathFrom(given: GivenFlags): string[] {
  const folders = given.all("-i").flatMap((list) => list.split(delimiter));
  return folders.map((folder) => (given.folder === undefined ? folder : resolve(given.folder, folder)));
}
