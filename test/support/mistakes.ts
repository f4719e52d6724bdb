/** Passes that are wrong on purpose. The first line of each has the flag and the step that put it in the pipeline. */
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../fixtures/mistakes/", import.meta.url));

export const mistakes = readdirSync(folder).map((entry) => {
  const [, flag, step] = readFileSync(folder + entry, "utf8").split(/\s/);
  return {
    name: entry.replace(/\.ts$/, ""),
    words: [flag, `${step}=${folder}${entry}`],
    flag,
    step,
    file: folder + entry,
  };
});
