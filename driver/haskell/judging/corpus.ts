/** The stored programs. corpus/STAGE.md has a heading for each, which starts with its topics: passes and productions. */
import { join } from "node:path";
import type { Step } from "../../kit/step.ts";
import type { SourceFile } from "../../tools/compiler.ts";
import { packageRoot } from "../../tools/node/files/package-paths.ts";
import { filesUnder, readText } from "../../tools/node/files/read.ts";

export interface StoredProgram extends SourceFile {
  readonly topics: readonly string[];
}

const MOST_RELATED = 4;
const ENTRY = /^## ([^:\n]+):.*\n+```(l?hs)\n([\s\S]*?)^```$/gm;

export function storedPrograms(): StoredProgram[] {
  return filesUnder(join(packageRoot, "corpus"), ".md").flatMap((path) =>
    [...readText(path).text.matchAll(ENTRY)].map(([, topics = "", kind, text = ""]) => ({
      file: `Main.${kind}`,
      text,
      topics: topics.split(", "),
    })),
  );
}

/** A pass gets the programs that name it, and then a few that name its productions. */
export function corpusFor(focus: Step | undefined): SourceFile[] {
  const all = storedPrograms();
  if (!focus) return all;
  const { name, forms = [] } = focus.pass;
  const own = all.filter(({ topics }) => topics.includes(name));
  const related = all.filter((each) => !own.includes(each) && each.topics.some((topic) => forms.includes(topic)));
  return [...own, ...related.slice(0, MOST_RELATED)];
}
