/** Reads the programs that were written for the judge. test/corpus/README.md has their format. */
import { basename } from "node:path";
import type { StoredProgram } from "../haskell/judging/corpus.ts";
import { filesUnder, readText } from "../tools/node/files/read.ts";

const ENTRY = /^## ([^:\n]+):.*\n+```(l?hs)\n([\s\S]*?)^```$/gm;
const SLIP = /«(.*?)¦(.*?)»/gs;
const SEE = String.raw`{-# NOINLINE see #-}; see x = catch (mapM_ putChar (shows x "\n")) (\(SomeException _) -> putStrLn "_|_")`;
const OPAQUE = "{-# NOINLINE opaque #-}; opaque x = x";

export function writtenPrograms(folder: string): Record<"right" | "wrong", StoredProgram[]> {
  const [right, wrong]: [StoredProgram[], StoredProgram[]] = [[], []];
  for (const path of filesUnder(folder, ".md")) {
    for (const [, heading = "", kind, text = ""] of readText(path).text.matchAll(ENTRY)) {
      const topics = heading.split(", ");
      const reading = (wrongAt?: number): Omit<StoredProgram, "topics"> => ({
        file: `Main.${kind}`,
        text: withHelpers(text.replace(SLIP, (_, wrong, right, at) => (at === wrongAt ? wrong : right))),
      });
      right.push({ ...reading(), topics: [...topics, basename(path, ".md")] });
      for (const { index } of text.matchAll(SLIP)) wrong.push({ ...reading(index), topics });
    }
  }
  return { right, wrong };
}

function withHelpers(text: string): string {
  const seeing = /\bsee\b/.test(text)
    ? `${text.replace(/^(?!\{-# LANGUAGE)/m, "import Control.Exception\n")}${SEE}\n`
    : text;
  return /\bopaque\b/.test(text) ? `${seeing}${OPAQUE}\n` : seeing;
}
