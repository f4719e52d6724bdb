/** Starting a Worker takes a tenth of the time of a small compilation, so those are first tried without one. */
import { statSync } from "node:fs";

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
  const own = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  const source = own.find((word) => /\.l?hs$/.test(word));
  const hasGuests = own.some((word) => /^--(use|insert-after)/.test(word));
  return (
    ["run", "build", "check"].includes(own[0] ?? "") && !hasGuests && source !== undefined && isSmallSource(source)
  );
}
