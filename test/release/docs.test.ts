import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pipeline } from "../../driver/haskell/pipeline.ts";
import { generatedDocs } from "../../driver/tools/generated-docs.ts";
import { packageRoot } from "../../driver/tools/node/files/package-paths.ts";

test.each(Object.entries(generatedDocs(pipeline)))("%s is up to date", (path, text) => {
  expect(readFileSync(join(packageRoot, "docs", path), "utf8").replaceAll("\r\n", "\n"), "Run `npm run docs`.").toBe(
    text,
  );
});
