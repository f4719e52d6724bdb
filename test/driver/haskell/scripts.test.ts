import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileSource, runSource } from "lamina-nanopass";
import { haskell } from "lamina-nanopass/haskell";
import { expect, test } from "vitest";
import { packageRoot } from "../../../driver/tools/node/files/package-paths.ts";
import { folderWith, node } from "../../support/lamina.ts";

test("the manual's script prints what the manual says, with the package as it is built", () => {
  const page = readFileSync("docs/compilers.md", "utf8").replaceAll("\r\n", "\n");
  const [, script, printed] = /## From a script\n\n```ts\n(.*?)```\n\n```text\n(.*?)```/s.exec(page);
  expect(node(["--input-type=module", "-e", script], packageRoot)).toEqual({ status: 0, stdout: printed, stderr: "" });
});

test("a script's program has arguments, an exit status, and the modules beside its file", () => {
  const file = join(folderWith({ "Twice.hs": "module Twice where\ntwice xs = xs ++ xs" }), "Main.hs");
  const main =
    "import System.Environment\nimport System.Exit\nimport Twice\nmain = getArgs >>= print . twice >> exitWith (ExitFailure 3)";
  expect(runSource(haskell, main, { file, args: ["a"], flags: ["-O0"] })).toMatchObject({
    stdout: '["a","a"]\n',
    status: 3,
  });
});

test("a program that cannot run comes back as reports, and a wrong flag is thrown", () => {
  expect(runSource(haskell, "module M where\nx = 1")).toMatchObject({ status: 1, reports: [{ code: "missing-main" }] });
  expect(() => compileSource(haskell, "main = print 1", { flags: ["-Wal"] })).toThrow("Did you mean -Wall?");
});
