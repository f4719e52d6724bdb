import { readFileSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import * as haskell from "lamina-nanopass/haskell";
import { expect, test } from "vitest";
import { pipeline } from "../../../driver/haskell/pipeline.ts";
import { buildAndRun, folderWith, lamina } from "../../support/lamina.ts";

const SHOUT = /```ts\n(.*?)```/s.exec(readFileSync("docs/command-line.md", "utf8"))[1];
const withCase = (body) => SHOUT.replace(/cases: .*/, `cases: { Lit: ${body} },`);
const project = (pass) => folderWith({ "Main.hs": 'main :: IO ()\nmain = putStrLn "quiet"\n', "mine.ts": pass });
const USE = ["--use", "fold-constants=mine.ts"];

test("every language of the pipeline is exported", () => {
  for (const language of pipeline.languages) expect(haskell).toHaveProperty(language.grammar.name, language);
});

test.each([[USE], [["-O0", "--insert-after", "erase-boxes=mine.ts"]]])(
  "the manual's pass runs with %s",
  async (flags) => {
    expect((await buildAndRun("Main.hs", project(SHOUT), { flags })).stdout).toBe("QUIET\n");
  },
);

test("a lone file can import the package's own dependencies", async () => {
  const pass = `import { match } from "ts-pattern";\n${withCase('(lit) => match(lit).with({ kind: "string" }, () => ({ ...lit, value: "matched" })).otherwise(() => lit)')}`;
  expect((await buildAndRun("Main.hs", project(pass), { flags: USE })).stdout).toBe("matched\n");
});

test.each([
  ["has a syntax error", "export default {{", /^mine.ts:1:17: error: /],
  ["exports no pass", "export const x = 1;", /exports no pass/],
  ["throws as it loads", SHOUT.replace("Lit:", "Lti:"), /has a case for Lti.*\n.*mine.ts:4:/],
])("a file that %s is reported", async (_, pass, message) => {
  const { status, stderr } = await lamina(["check", "Main.hs", ...USE], project(pass));
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test.each([
  [
    "builds an invalid node",
    "(lit) => ({ ...lit, value: 7 })",
    /gave invalid Core at program\.decls\[\d+\].*\.value: expected a string, but found 7/,
  ],
  ["breaks an invariant", '() => ({ tag: "Var", name: "nowhere" })', /gave invalid Core at .* found Var nowhere/],
  ["throws", "(lit) => lit.no.such", /crashed: Cannot read .*\n.*thrown at mine.ts:9:/],
])("a pass that %s is named, and leaves an input that replays", async (_, body, message) => {
  const folder = project(withCase(body));
  const { status, stderr } = await buildAndRun("Main.hs", folder, { flags: USE });
  expect(stderr).toMatch(/^Main.hs:2:\d+: error: The pass fold-constants /);
  expect([status, stderr]).toEqual([70, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
  const [, saved] = /lamina pass --verify fold-constants (.*) \[internal\]/.exec(stderr);
  const replay = await lamina(["pass", "fold-constants", saved, ...USE], folder);
  expect(replay.stderr).toMatch(message);
  for (const text of [stderr, replay.stderr])
    rmSync(dirname(/constants (\S*input\.sexp)/.exec(text)[1]), { recursive: true });
});

test("bisect names the pass that changes the output", async () => {
  const folder = project(SHOUT);
  expect(await lamina(["bisect", "Main.hs"], folder)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("the same"),
  });
  const { status, stdout } = await lamina(["bisect", "Main.hs", "--use", "merge-cases#3=mine.ts"], folder);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/after merge-cases#3\.\n.*\n-quiet\n\+QUIET\n$/s)]);
});
