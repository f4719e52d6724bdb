/** Starting a Worker takes a tenth of the time of a small compilation, so those are first tried without one. */
import { statSync } from "node:fs";
import { configsAbove, takeCompilerOption } from "../tools/node/find-config.ts";

const SMALL_BYTES = 40_000;

function isSmallSource(word: string): boolean {
  try {
    return statSync(word).size < SMALL_BYTES;
  } catch {
    return false;
  }
}

/** Whether the command is likely to fit the main thread's stack, and can safely be done again if it does not. */
export function isSmallTask(words: readonly string[]): boolean {
  const { choice, others } = takeCompilerOption(words);
  const own = others.includes("--") ? others.slice(0, others.indexOf("--")) : others;
  const source = own.find((word) => /\.l?hs$/.test(word));
  if (!["run", "build", "check"].includes(own[0] ?? "") || source === undefined) return false;
  // A user's code may have effects, and is run only once.
  const hasGuests = own.some((word) => /^--(use|insert-after)/.test(word));
  // An interpreter recurses as deeply as the program does.
  const interprets = own.some((word) => /^--(interpret|after|compare)/.test(word));
  return (
    !hasGuests && !interprets && (choice ?? configsAbove(".")[0] ?? "haskell") === "haskell" && isSmallSource(source)
  );
}
