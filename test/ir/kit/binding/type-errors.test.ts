import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { node } from "../../../support/lamina.ts";

test("the types refuse a faulty rule, and name what is wrong", () => {
  const folder = fileURLToPath(new URL("type-errors", import.meta.url));
  const lines = readFileSync(`${folder}/mistakes.ts`, "utf8").split("\n");
  const marked = lines.flatMap((line, i) =>
    line.includes(" // ") ? [[i + 1, expect.stringContaining(line.split(" // ")[1])]] : [],
  );
  const { stdout } = node(["node_modules/typescript/bin/tsc", "--pretty", "false", "-p", folder]);
  const errors = [...stdout.matchAll(/\((\d+),\d+\): error TS\d+: (.*)/g)];
  expect(errors.map(([, line, message]) => [Number(line), message])).toEqual(marked);
});
