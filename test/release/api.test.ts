import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../driver/tools/node/files/package-paths.ts";
import { exportedNames } from "./exports.ts";

const read = (file: string) => readFileSync(join(packageRoot, file), "utf8");
const sections = read("docs/api.md").split(/^## /m);
const entries = Object.entries(JSON.parse(read("package.json")).exports).filter(([, entry]) => entry.default);

test.each(entries)("docs/api.md lists exactly what %s exports", (path, entry) => {
  const section = sections.find((each) => each.startsWith(`\`${path.replace(".", "lamina-nanopass")}\``)) ?? "";
  const rows = section.split("\n").filter((line) => line.startsWith("|"));
  const listed = rows.flatMap((row) => [...row.matchAll(/`([\w$]+)`/g)].map(([, name]) => name));
  const source = join(packageRoot, entry.default.replace("./dist/package/", "").replace(/\.js$/, ".ts"));
  expect(listed.sort()).toEqual([...new Set(exportedNames(source))].sort());
});
