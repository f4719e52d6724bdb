import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, lamina } from "../../support/lamina.ts";

const START = `${/`````markdown\n(.*?)`````/s.exec(readFileSync("docs/goldens.md", "utf8"))[1]}\nClosing words.\n`;

async function filled(start = START) {
  const folder = folderWith({ "sign.md": start, "README.md": "Not a golden." });
  const file = join(folder, "sign.md");
  const golden = (...flags) => lamina(["golden", ".", ...flags], folder);
  const updated = await golden("--update");
  const text = () => readFileSync(file, "utf8");
  return { golden, updated, text, edit: (from, to) => writeFileSync(file, text().replace(from, to)) };
}

test("--update fills in the manual's golden, says so, and leaves the prose", async () => {
  const { golden, updated, text } = await filled();
  expect(updated).toMatchObject({ status: 0, stdout: "updated sign.md\n0 passed, 1 updated, 0 failed\n" });
  expect(text()).toMatch(/Any prose.*## After.*case n < 0 of.*## Prints\n\n```text\nplus\n```\n\nClosing words.\n$/s);
  expect(await golden()).toMatchObject({ status: 0, stdout: "1 passed, 0 failed\n" });
});

test("a mismatch shows a diff, and an update puts it right", async () => {
  const { golden, text, edit } = await filled();
  const right = text();
  edit("case n < 0", "case n > 0");
  expect(await golden()).toMatchObject({ status: 1, stdout: expect.stringMatching(/\n-.*n > 0.*\n\+.*n < 0/) });
  await golden("--update");
  expect(text()).toBe(right);
});

test("an update never accepts a change in what the program prints", async () => {
  const { golden, text, edit } = await filled();
  edit("sign 3", "sign (-3)");
  const before = text();
  expect(await golden("--update")).toMatchObject({ status: 1, stdout: expect.stringContaining("-plus\n+minus") });
  expect(text()).toBe(before);
});

test("a CRLF checkout passes, and stays CRLF", async () => {
  const { golden, text } = await filled(START.replaceAll("\n", "\r\n"));
  expect(text()).not.toMatch(/[^\r]\n/);
  expect((await golden()).status).toBe(0);
});

test.each([
  [{}, [], "there are no goldens here"],
  [{ "a.md": START }, [], "expects nothing"],
  [{ "a.md": START }, ["--pass", "rename"], "there are no goldens of rename here"],
  [{ "a.md": START.replace("## Input", "## Inptu") }, [], "Did you mean Input?"],
  [{ "a.md": START.replace("remove-if", "remove-fi") }, ["--update"], "Did you mean remove-if?"],
  [{ "a.md": START.replace("n < 0", "m < 0") }, ["--update"], "rejected before the pass runs"],
  [{ "a.md": START.replace("remove-if", "inline-calls\n- flags: -O0") }, ["--update"], "does not run"],
  [{ "a.md": "- pass: known-case\n## Input\n```sexp\n(Module M m.hs\n oops)\n```" }, ["--update"], "Line 5: "],
])("it fails when there is nothing sound to check (%#)", async (files, flags, message) => {
  const { status, stdout } = await lamina(["golden", ".", ...flags], folderWith(files));
  expect([status, stdout]).toEqual([1, expect.stringContaining(message)]);
});
