import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { node } from "../../support/lamina.ts";

test("the first line of each type error says what is wrong", () => {
  const folder = fileURLToPath(new URL("type-errors", import.meta.url));
  const source = readFileSync(`${folder}/mistakes.ts`, "utf8").split("\n");
  const { stdout } = node(["node_modules/typescript/bin/tsc", "--pretty", "false", "-p", folder]);
  const errors = [...stdout.matchAll(/\((\d+),\d+\): error TS\d+: (.*)/g)];
  expect(errors.map(([, line, message]) => [source[Number(line) - 1]?.split("// ")[1], message])).toEqual([
    [
      "forgotten",
      `Type '"mine"' is not assignable to type '"This pass needs a case for Not, which NoLogic removes or changes"'.`,
    ],
    ["rebuilt", expect.stringMatching(/^Type '"And"' is not assignable to type '("\w+"( \| )?)+'\.$/)],
    ["gap", expect.stringContaining("The pass at index 2 takes Nameless, but the pass before it gives NoLogic")],
    ["distant", expect.stringContaining("The pass at index 200 takes Text, but the pass before it gives Nameless")],
    ["input", `Type '"Number"' is not assignable to type '"Text"'.`],
  ]);
});
