import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { builtIn } from "../../driver/package/built-in.ts";
import { packageRoot } from "../../driver/tools/node/files/package-paths.ts";
import { openProject } from "../../driver/tools/node/project.ts";
import { folderWith } from "../support/lamina.ts";

const page = readFileSync(join(packageRoot, "docs/tutorial.md"), "utf8").replaceAll("\r\n", "\n");
const blocks = (kind) => [...page.matchAll(new RegExp(`\`\`\`${kind}\n(.*?)\n\`\`\``, "gs"))].map((found) => found[1]);
const [code, [prints, complaint]] = [blocks("ts").join("\n"), blocks("text")];
const run = async (text) =>
  (await openProject(builtIn)).code.load(join(folderWith({ "tiny.ts": text }), "tiny.ts"), "invalid");

test("the tutorial's code prints what the page says", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await run(code);
  expect(log.mock.calls.map((words) => words.join(" "))).toEqual([prints]);
});

test("breaking it draws the complaint that the page shows", async () => {
  await expect(run(code.replace("value: 0", "value: 1"))).rejects.toThrow(complaint);
});
