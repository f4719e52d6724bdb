import { expect, test } from "vitest";
import { folderWith, lamina, laminaProcess } from "../../support/lamina.ts";

const ECHO = "import System.Exit\nmain = getLine >>= putStrLn . reverse >> exitWith (ExitFailure 3)\n";

test("a dump runs on its language's interpreter, with input, output and a status", async () => {
  const folder = folderWith({ "Main.hs": ECHO });
  await lamina(["dump", "Main.hs", "--lang", "Tidy", "--format", "sexp", "-o", "tidy.sexp"], folder);
  const outcome = laminaProcess(["run", "--interpret", "tidy.sexp"], folder, "stressed\n");
  expect(outcome).toEqual({ status: 3, stdout: "desserts\n", stderr: "" });
});

test.each([
  [["--interpret"], "main = print (foldr (+) 0 [1 .. 20000])", { status: 0, stdout: "200010000\n" }],
  [["--after", "known-case"], 'main = error "oh"', { status: 1, stderr: expect.stringContaining("main: oh") }],
  [["--after", "remove-if"], ECHO, { status: 2, stderr: expect.stringContaining("NoIf has no interpreter") }],
  [
    ["--after", "loopify"],
    'main = readFile "Main.hs" >>= putStr',
    { status: 1, stdout: "", stderr: expect.stringContaining("The interpreter of Looped cannot run this") },
  ],
])("run %j", async (words, text, expected) => {
  expect(await lamina(["run", ...words, "Main.hs"], folderWith({ "Main.hs": text }))).toMatchObject(expected);
});

test("a golden refuses a pass that changes the meaning, even with nothing recorded yet", async () => {
  const folder = folderWith({
    "case.md": "# A case\n\n- pass: loopify\n\n## Input\n\n```haskell\nmain = print 1\n```\n",
    "wrong.ts": `import { definePass } from "lamina-nanopass";
      import { Closed, Looped } from "lamina-nanopass/haskell";
      const cases = { Lit: (node) => ({ ...node, value: "2" }) };
      export default definePass({ name: "loopify", from: Closed, to: Looped, summary: "", cases });`,
  });
  const { status, stdout, stderr } = await lamina(
    ["golden", "case.md", "--update", "--use", "loopify=wrong.ts"],
    folder,
  );
  expect(status).toBe(1);
  expect(stdout + stderr).toContain("loopify changed the program's result");
});
