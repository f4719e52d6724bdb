import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../driver/files/package-paths.ts";
import { generatedDocs } from "../../driver/package/generated-docs.ts";
import { pipeline } from "../../driver/pipeline.ts";

test.each(Object.entries(generatedDocs(pipeline)))("%s is up to date", (path, text) => {
  expect(readFileSync(join(packageRoot, path), "utf8").replaceAll("\r\n", "\n"), "Run `npm run docs`.").toBe(text);
});
