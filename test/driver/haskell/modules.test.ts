import { expect, test } from "vitest";
import { Compilation } from "../../../driver/haskell/modules/compilation.ts";
import { sourceInput } from "../../../driver/haskell/modules/input.ts";
import { pipeline } from "../../../driver/haskell/pipeline.ts";
import { defaultOptions } from "../../../ir/shared/options.ts";
import { buildAndRun, folderWith, lamina } from "../../support/lamina.ts";

async function errorsOf(files) {
  const { status, stdout } = await lamina(["check", "--json", "Main.hs"], folderWith(files));
  expect(status).toBe(1);
  return JSON.parse(stdout).map(({ file, line, code, message }) => `${file}:${line} ${code} ${message}`);
}

test("modules are found beside the main file and through -i, hierarchical or literate", async () => {
  const folder = folderWith({
    "app/Main.hs": "import Geometry.Shape\nimport Notes\nmain = print (Square side)",
    "app/Notes.lhs": "Prose.\n\n> module Notes where\n> side :: Int\n> side = 3\n",
    "vendor/Geometry/Shape.hs": "module Geometry.Shape where\ndata Shape = Square Int deriving Show",
  });
  expect((await buildAndRun("app/Main.hs", folder, { flags: ["-i", "vendor"] })).stdout).toBe("Square 3\n");
  await lamina(
    ["dump", "app/Main.hs", "-ivendor", "--lang", "Core", "--format", "sexp", "-o", "elsewhere/core.sexp"],
    folder,
  );
  expect((await buildAndRun("elsewhere/core.sexp", folder, { flags: ["-ivendor"] })).stdout).toBe("Square 3\n");
  expect((await buildAndRun("elsewhere/core.sexp", folder)).stderr).toContain("There is no module Geometry.Shape");
});

test("an error in an import is reported once, where it is", async () => {
  const files = {
    "Main.hs": "import A\nimport B\nmain = a",
    "A.hs": "module A where\nimport B",
    "B.hs": "module B where\n\nb = nothing",
  };
  expect(await errorsOf(files)).toEqual([expect.stringMatching(/^B.hs:3 .*nothing/)]);
});

test("a cycle is spelt out", async () => {
  const files = {
    "Main.hs": "import A\nmain = a",
    "A.hs": "module A where\nimport B",
    "B.hs": "module B where\nimport A",
  };
  expect(await errorsOf(files)).toEqual([expect.stringMatching(/^B.hs:2 import-cycle .*A imports B imports A\.$/)]);
});

test.each([
  ["Data.Lsit", /missing-module .*Did you mean Data.List\?/],
  ["List", /missing-module .*Did you mean Data.List\?/],
  ["Helpres", /missing-module .*Did you mean Helpers\?/],
  ["Nowhere", /missing-module .*Nowhere.hs.* -i/],
  ["Control.Concurrent", /unsupported .*Control.Concurrent/],
  ["Control.Monad.STM", /unsupported /],
  ["Helpers", /wrong-module-name Helpers.hs holds the module Helper, not Helpers/],
])("importing %s is explained", async (module, message) => {
  const errors = await errorsOf({
    "Main.hs": `import ${module}\nmain = return ()`,
    "Helpers.hs": "module Helper where",
  });
  expect(errors).toEqual([expect.stringMatching(message)]);
  expect(errors[0]).toMatch(/^Main.hs:1 /);
});

test("a user's module takes the place of the library's, unless the library needs its own", async () => {
  const own = {
    "Main.hs": "import Data.Complex\nmain = putStrLn whose",
    "Data/Complex.hs": 'module Data.Complex where\nwhose = "mine"',
  };
  expect((await buildAndRun("Main.hs", folderWith(own))).stdout).toBe("mine\n");
  const needed = {
    "Main.hs": "import Data.Foldable\nmain = return ()",
    "Data/Foldable.hs": "module Data.Foldable where",
  };
  expect(await errorsOf(needed)).toEqual([
    expect.stringMatching(/module-name-clash .*Foldable.hs cannot take the place/),
  ]);
});

test("running out of stack is a diagnostic", () => {
  // In this thread the stack is of ordinary size, so a modest program fills it.
  const input = sourceInput("Main.hs", `main = print (${"1 + ".repeat(20_000)}1)`);
  const compile = () => new Compilation({ pipeline, options: defaultOptions }).compileMain(input, { steps: pipeline });
  expect(compile).toThrow(
    expect.objectContaining({ report: expect.objectContaining({ code: "too-deep", file: "Main.hs" }) }),
  );
});

test.each(["-O0", "-O1"])("at %s a Main that another module imports keeps its definitions", async (level) => {
  const folder = folderWith({
    "Main.hs":
      "module Main where\nhelper :: Int -> Int\nhelper = (+ 1)\n{-# NOINLINE helper #-}\nxs = [1 .. 3]\nmain = print xs",
    "Root.hs":
      "module Root where\nimport qualified Main\nmain = print (Main.helper 2, Main.xs) >> Main.main >> Main.main",
  });
  expect((await buildAndRun("Root.hs", folder, { flags: [level] })).stdout).toBe("(3,[1,2,3])\n[1,2,3]\n[1,2,3]\n");
});

test("outside Main, a main that is no action is legal, and is not run", async () => {
  const folder = folderWith({
    "Number.hs": "module Number where\nmain :: Int -> Int\nmain n = n",
    "App.hs": "module App where\ntype App = IO\nmain :: App ()\nmain = print 1",
  });
  expect(await lamina(["check", "Number.hs"], folder)).toMatchObject({ status: 0 });
  expect(await buildAndRun("Number.hs", folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no main of type IO"),
  });
  expect((await buildAndRun("App.hs", folder)).stdout).toBe("1\n");
});
