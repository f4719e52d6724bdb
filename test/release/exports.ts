import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Read from the text, since types leave no trace at run time. The languages have their own page and test. */
export function exportedNames(file: string): string[] {
  const text = readFileSync(file, "utf8");
  const all = (pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found);
  return [
    ...all(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/[\w$]+(?=\s*(,|$))/g) ?? []),
    ...all(/^export (?:\* as|(?:async )?function|const|class|interface|type) ([\w$]+)/gm),
    ...all(/^export \* from "(.*)"/gm)
      .filter((path) => path !== "./languages.ts")
      .flatMap((path) => exportedNames(join(dirname(file), path))),
  ];
}
