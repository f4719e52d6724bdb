/** The cases in test/programs, whose README gives their format. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../driver/tools/node/files/package-paths.ts";
import { buildAndRun } from "./lamina.ts";

export const programsFolder = join(packageRoot, "test", "programs");

function sourcesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return /(?<!\.ghc)\.l?hs$/.test(path) ? [path] : [];
  if (existsSync(join(path, "Main.hs"))) return [join(path, "Main.hs")];
  return readdirSync(path).flatMap((name) => sourcesAt(join(path, name)));
}

export function casesIn(topic: string) {
  return sourcesAt(join(programsFolder, topic)).map((source) => ({
    name: relative(programsFolder, source).replaceAll("\\", "/"),
    folder: dirname(source),
    file: basename(source),
    recorded(extension: string) {
      const path = source.replace(/\.l?hs$/, extension);
      return existsSync(path) ? readFileSync(path, "utf8") : undefined;
    },
  }));
}

export function testRunCases(flags: string[]) {
  for (const { name, folder, file, recorded } of casesIn("run")) {
    if (name.startsWith("run/bench/")) continue;
    test(name, async () => {
      const wordsOf = (extension: string) => recorded(extension)?.match(/\S+/g) ?? [];
      const { status, stdout, stderr } = await buildAndRun(file, folder, {
        flags: [...flags, ...wordsOf(".flags")],
        args: wordsOf(".args"),
        input: recorded(".stdin"),
      });
      expect({ status, stdout }, stderr).toEqual({
        status: Number(recorded(".exit") ?? 0),
        stdout: recorded(".stdout"),
      });
    });
  }
}
