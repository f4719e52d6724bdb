import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../../driver/tools/node/files/package-paths.ts";
import { folderWith, lamina } from "../../support/lamina.ts";
import { configWith, newProject } from "../../support/own-compiler.ts";

const SOLUTION = `import { definePass } from "lamina-nanopass";
  import { NoLogic, Surface } from "#compiler";
  const number = (value) => ({ tag: "Number", value });
  export default definePass({ name: "remove-logic", from: Surface, to: NoLogic, summary: "Mine.", cases: {
    And: ({ left, right }) => ({ tag: "If", test: left, yes: right, no: left }),
    Not: ({ operand }) => ({ tag: "If", test: operand, yes: number(0), no: number(1) }),
  } });`;
/** Right unless the operand is negative, which no visible test tries. */
const NEARLY = SOLUTION.replace(
  /Not: .*/,
  'Not: ({ operand }) => ({ tag: "Binary", operator: "<", left: operand, right: number(1) }),',
);
const resultsIn = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

async function graded(solution, files = {}) {
  const { folder } = await newProject(files);
  const work = folderWith({ "pass.ts": solution });
  const { status, stderr } = await lamina(["lab", "grade", work, "--lab", "remove-logic", "-o", "out.json"], folder);
  expect(status, stderr).toBe(0);
  return resultsIn(folder, "out.json");
}

test("a working folder outside the project finds its compiler, from inside and from outside", async () => {
  const { folder, run } = await newProject();
  expect(JSON.parse((await run("lab list --json")).stdout)).toEqual([{ name: "remove-logic", pass: "remove-logic" }]);
  const work = folderWith({});
  await lamina(["lab", "start", "remove-logic", work], folder);
  expect(await run("lab test .", work)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/TODO.*\n.*pass.ts:\d+/),
  });
  writeFileSync(join(work, "pass.ts"), SOLUTION);
  expect(await lamina(["lab", "test", work])).toMatchObject({ status: 0, stdout: expect.stringContaining("4 of 4") });
  expect((await run("run tests/not.calc --use remove-logic=pass.ts", work)).stdout).toBe("101\n");
});

test("a Haskell lab can be started inside another compiler's project", async () => {
  const { run } = await newProject();
  await run("lab start remove-if work --compiler haskell");
  expect((await run("lab test work")).stdout).toContain("TODO: turn the conditional");
});

test("the generator's programs catch what the fixed tests miss", async () => {
  const { score, tests } = await graded(NEARLY);
  expect(score).toBe(4);
  expect(tests[2].output).toMatch(/should be.*The smallest input found.*\(not /s);
});

test("the built-in pass earns nothing, and a config that prints costs nothing", async () => {
  const borrowed = 'import compiler from "#compiler"; export default compiler.pipeline.step("remove-logic").pass;';
  expect((await graded(borrowed)).tests[0].output).toContain("uses the built-in pass");
  const config = configWith('generator: fc.constant("(not 3)")', 'import fc from "fast-check"; console.log();');
  expect((await graded(SOLUTION, { "lamina.config.ts": config })).score).toBe(10);
});

test("check refuses a lab that needs a generator and has none, or whose starter reaches outside", async () => {
  const { folder, run } = await newProject({ "lamina.config.ts": configWith() });
  expect(await run("lab check remove-logic")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no generator"),
  });
  writeFileSync(
    join(folder, "labs/remove-logic/starter/pass.ts"),
    SOLUTION.replace("#compiler", "../../../languages.ts"),
  );
  expect(await run("lab check remove-logic")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("#compiler"),
  });
});

test("grade never uses a config in the student's folder", async () => {
  const { folder, run } = await newProject();
  await run("lab start remove-logic work");
  writeFileSync(join(folder, "work/lamina.config.ts"), 'throw new Error("loaded");');
  expect(await run("lab grade . -o out.json", join(folder, "work"))).toMatchObject({
    stdout: "remove-logic: 0 of 10 points\n",
  });
});

test.skipIf(process.platform === "win32")("the bundle carries the compiler", async () => {
  const { folder } = await newProject();
  const root = folderWith({
    "submission/pass.ts": SOLUTION,
    "submission/lamina.config.ts": 'throw new Error("loaded");',
  });
  expect((await lamina(["lab", "bundle", "remove-logic", "-o", join(root, "source")], folder)).status).toBe(0);
  rmSync(folder, { recursive: true });
  // This stands in for setup.sh, which needs the network.
  symlinkSync(join(packageRoot, "node_modules"), join(root, "source/lamina/node_modules"));
  spawnSync(join(root, "source/run_autograder"), { env: { ...process.env, AUTOGRADER: root } });
  expect(resultsIn(root, "results/results.json").score).toBe(10);
});

test("a compiler that cannot be copied whole is not bundled", async () => {
  const reads = 'import { readFileSync } from "node:fs"; readFileSync(new URL("example.calc", import.meta.url));';
  const { run } = await newProject({ "lamina.config.ts": configWith("", reads) });
  expect(await run("lab bundle remove-logic -o out")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/does not load.*example.calc/s),
  });
});
