/** What users are told when a pass gives valid output that is wrong. */
import { describe, expect, test } from "vitest";
import { buildAndRun, folderWith, lamina, laminaProcess, node } from "../../support/lamina.ts";

const MAIN = 'main :: IO ()\nmain = putStr "so far" >> putStr "doomed"\n';

/** It puts `code` where the string "doomed" was. */
const spoiling = (code) => `import { definePass } from "lamina-nanopass";
  import { JavaScript } from "lamina-nanopass/haskell";
  export default definePass({ name: "spoil", from: JavaScript, to: JavaScript, summary: "Wrong.",
    cases: { String: (node) => (node.value === "doomed" ? { tag: "Verbatim", code: ${JSON.stringify(code)} } : node) } });`;
const SPOIL = ["-O0", "--insert-after", "to-javascript=spoil.ts"];
const BLAME = /fault in the compiler, or in a pass that was replaced.*lamina run --verify.*lamina bisect/s;
const RAW = /TypeError|SyntaxError|Cannot read|Unexpected|\n\s+at /;

describe.each([
  ["run", (folder) => laminaProcess(["run", "Main.hs", ...SPOIL], folder)],
  ["build", (folder) => buildAndRun("Main.hs", folder, { flags: SPOIL })],
])("after lamina %s", (_, run) => {
  test.each([
    ["throws", "null.field", "so far"],
    ["does not parse", "(+)", ""],
  ])("code that %s is put down to the compiler", async (_, code, stdout) => {
    const result = await run(folderWith({ "Main.hs": MAIN, "spoil.ts": spoiling(code) }));
    expect(result).toEqual({ status: 70, stdout, stderr: expect.stringMatching(BLAME) });
    expect(result.stderr).not.toMatch(RAW);
  });

  test("a number too large for the engine is not", async () => {
    const main = "import Data.Bits\nmain = print (shiftL (1 :: Integer) (2 ^ 31) > 0)";
    const result = await run(folderWith({ "Main.hs": main, "spoil.ts": spoiling("") }));
    expect(result).toMatchObject({ status: 251, stderr: expect.stringMatching(/^\w+: heap overflow\n$/) });
  });
});

test("so is code that throws in a function that JavaScript calls", async () => {
  const source =
    'module M where\nforeign export ccall size :: Int -> Int\nsize :: Int -> Int\nsize n = n + length "doomed"';
  const use = 'import { size } from "./m.mjs"; try { size(1); } catch (error) { console.log(error.message); }';
  const folder = folderWith({ "M.hs": source, "spoil.ts": spoiling("null.field"), "use.mjs": use });
  await lamina(["build", "M.hs", "-o", "m.mjs", ...SPOIL], folder);
  expect(node(["use.mjs"], folder).stdout).toMatch(BLAME);
});

test("bisect names a wrong replacement for a pass that is not optional", async () => {
  const wrong = `import { defineWholePass, rewrite } from "lamina-nanopass";
    import { Closed, Flat, pipeline } from "lamina-nanopass/haskell";
    const right = pipeline.step("convert-closures").pass;
    const Lit = (node) => (node.value === "10" ? { ...node, value: "11" } : node);
    export default defineWholePass({ name: "convert-closures", from: Flat, to: Closed, summary: "Wrong.",
      run: (_, context) => rewrite(Closed, right.transform(context), { Lit }) });`;
  const folder = folderWith({ "Main.hs": "main = print (map (* 10) [1, 2 :: Int])", "wrong.ts": wrong });
  expect(await lamina(["bisect", "Main.hs", "--use", "convert-closures=wrong.ts"], folder)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/after convert-closures\.\n.*\n-\[10,20\]\n\+/s),
  });
});
