/** The stored programs, which `npm run build` gathers. */
import { readFileSync } from "node:fs";
import type { Step } from "../../kit/step.ts";
import type { SourceFile } from "../../tools/compiler.ts";
import { builtFiles } from "../built-files.ts";

export interface StoredProgram extends SourceFile {
  /** The passes, productions and stages that it is aimed at. */
  readonly topics: readonly string[];
}

/** First those that name the pass, then one of its productions, then its stage. */
export function corpusFor(focus: Step | undefined): StoredProgram[] {
  const all: StoredProgram[] = JSON.parse(readFileSync(builtFiles.corpus, "utf8"));
  if (!focus) return all;
  const aims = [[focus.pass.name], focus.pass.forms ?? [], [focus.stage]];
  return [...new Set(aims.flatMap((aim) => all.filter(({ topics }) => topics.some((topic) => aim.includes(topic)))))];
}
