/** The stored programs. corpus/STAGE.md has a heading for each, which starts with the passes that it is aimed at. */
import { join } from "node:path";
import type { Step } from "../../kit/step.ts";
import type { SourceFile } from "../../tools/compiler.ts";
import { packageRoot } from "../../tools/node/files/package-paths.ts";
import { filesUnder, readText } from "../../tools/node/files/read.ts";

export interface StoredProgram extends SourceFile {
  readonly passes: readonly string[];
}

const ENTRY = /^## ([^:\n]+):.*\n+```(l?hs)\n([\s\S]*?)^```$/gm;

export function storedPrograms(): StoredProgram[] {
  return filesUnder(join(packageRoot, "corpus"), ".md").flatMap((path) =>
    [...readText(path).text.matchAll(ENTRY)].map(([, passes = "", kind, text = ""]) => ({
      file: `Main.${kind}`,
      text,
      passes: passes.split(", "),
    })),
  );
}

/** A pass that was inserted has no programs of its own, and goes straight to random ones that lean its way. */
export function corpusFor(focus: Step | undefined): SourceFile[] {
  return storedPrograms().filter(({ passes }) => !focus || passes.includes(focus.pass.name));
}
