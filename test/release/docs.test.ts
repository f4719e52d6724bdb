import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../driver/files/package-paths.ts";
import { pipeline } from "../../driver/haskell/pipeline.ts";
import { generatedDocs } from "../../driver/package/generated-docs.ts";

test.each(Object.entries(generatedDocs(pipeline)))("%s is up to date", (path, text) => {
  expect(readFileSync(join(packageRoot, path), "utf8").replaceAll("\r\n", "\n"), "Run `npm run docs`.").toBe(text);
});
