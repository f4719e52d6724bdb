import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../../driver/tools/node/files/package-paths.ts";
import { folderWith, node } from "../../support/lamina.ts";

test("the linter keeps Haskell out of the tools, and Node out of all but their edge", () => {
  const refused = {
    "driver/tools/a.ts": "../haskell/pipeline.ts",
    "driver/tools/b.ts": "../../ir/shared/names.ts",
    "driver/tools/c.ts": "node:fs",
    "driver/tools/d.ts": "./node/timer.ts",
    "driver/tools/node/e.ts": "../../../passes/sugar/remove-if.ts",
  };
  const allowed = { "driver/tools/f.ts": "../../ir/kit/text/dump.ts", "driver/tools/node/g.ts": "node:fs" };
  const sources = Object.entries({ ...refused, ...allowed }).map(([file, target]) => [file, `import "${target}";\n`]);
  const { vcs: _, ...settings } = JSON.parse(readFileSync(join(packageRoot, "biome.json"), "utf8"));
  const folder = folderWith({ ...Object.fromEntries(sources), "biome.json": JSON.stringify(settings) });
  const { stderr } = node([join(packageRoot, "node_modules/@biomejs/biome/bin/biome"), "lint", "--colors=off"], folder);
  const named = stderr.replaceAll("\\", "/").match(/^\S+\.ts(?=:\S+ lint\/style\/noRestrictedImports)/gm);
  expect(named.sort()).toEqual(Object.keys(refused));
});
