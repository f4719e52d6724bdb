/** Which compiler a command is for. It is worked out before anything large is loaded. */
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

export const CONFIG = "lamina.config.ts";

/** The config files of the folder and of its parents, the nearest first. */
export function configsAbove(folder: string): string[] {
  const here = resolve(folder);
  const own = existsSync(join(here, CONFIG)) ? [join(here, CONFIG)] : [];
  return dirname(here) === here ? own : [...own, ...configsAbove(dirname(here))];
}

/** Takes `--compiler` out of a command line, wherever it stands before `--`. Without a value, `choice` is empty. */
export function takeCompilerOption(words: readonly string[]): { choice: string | undefined; others: string[] } {
  const rest = [...words];
  const others: string[] = [];
  let choice: string | undefined;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--") return { choice, others: [...others, word, ...rest] };
    if (word === "--compiler") choice = rest.shift() ?? "";
    else if (word.startsWith("--compiler=")) choice = word.slice("--compiler=".length);
    else others.push(word);
  }
  return { choice, others };
}
