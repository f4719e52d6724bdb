import { spawn, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { builtIn } from "../../../driver/package/built-in.ts";
import { packageRoot } from "../../../driver/tools/node/files/package-paths.ts";
import { builtInLabs } from "../../../driver/tools/node/labs/lab-folder.ts";
import { startLab } from "../../../driver/tools/node/labs/working-folder.ts";
import { openProject } from "../../../driver/tools/node/project.ts";
import { bin, folderWith, laminaProcess, node } from "../../support/lamina.ts";

const SAMPLE = join(packageRoot, "test/fixtures/lab-format-1");
const solutionOf = (name) => readFileSync(new URL(`../haskell/labs/solutions/${name}.ts`, import.meta.url), "utf8");
const SOLUTION = solutionOf("remove-if");
const lab = (folder, ...words) => laminaProcess(["lab", ...words], folder);
const jsonIn = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function gradeBySample(text) {
  const folder = folderWith({ "pass.ts": text });
  expect(lab(folder, "grade", ".", "--lab", SAMPLE, "-o", "results.json").status).toBe(0);
  return jsonIn(folder, "results.json");
}

test("list names each lab's pass", () => {
  expect(JSON.parse(lab(packageRoot, "list", "--json").stdout)).toContainEqual({
    name: "remove-if",
    pass: "remove-if",
  });
});

test("start never overwrites, and grade ignores the folder's tests", () => {
  const folder = folderWith({});
  expect(lab(folder, "start", "remove-if", ".").status).toBe(0);
  expect(lab(folder, "test", ".")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/thrown at pass\.ts:\d+/),
  });
  writeFileSync(join(folder, "pass.ts"), SOLUTION);
  expect(lab(folder, "start", "remove-if", ".").status).toBe(2);
  writeFileSync(join(folder, "tests/Choices.stdout"), "edited");
  lab(folder, "grade", ".", "-o", "results.json");
  expect(jsonIn(folder, "results.json").score).toBe(10);
});

test("every starter and solution type-checks in a started folder", async () => {
  const project = await openProject(builtIn);
  const folder = folderWith({ "tsconfig.json": '{ "extends": "./remove-if/tsconfig.json" }' });
  for (const each of builtInLabs(project)) {
    startLab(project, each, join(folder, each.name));
    writeFileSync(join(folder, each.name, "solution.ts"), solutionOf(each.name));
  }
  expect(node([join(packageRoot, "node_modules/typescript/bin/tsc")], folder)).toMatchObject({ status: 0, stdout: "" });
});

test("a lab of format 1 opens, and its hidden test is not handed out", () => {
  const folder = folderWith({});
  expect(lab(folder, "check", SAMPLE).status).toBe(0);
  lab(folder, "start", SAMPLE, ".");
  expect(existsSync(join(folder, "tests/Secret.hs"))).toBe(false);
  expect(jsonIn(folder, "lab.json").tests.map(({ name }) => name)).not.toContain("secret");
  expect(lab(folder, "grade", ".", "-o", "results.json").stderr).toContain("--lab");
});

test.each([
  [{ format: 2 }, "Update Lamina"],
  [{ pass: "remove-iff" }, "no pass remove-iff"],
  [{ tests: [{ name: "a", points: 1, program: "tests/Yes.hs" }] }, "expects nothing"],
  [{ tests: [{ name: "a", points: 1, property: "conditional" }] }, "no property conditional"],
])("a faulty lab is refused: %j", (change, message) => {
  const folder = folderWith({});
  cpSync(SAMPLE, folder, { recursive: true });
  writeFileSync(join(folder, "lab.json"), JSON.stringify({ ...jsonIn(SAMPLE, "lab.json"), ...change }));
  expect(lab(folder, "check", ".")).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test.each([
  ["throws", 'throw new Error("oops")', "oops"],
  ["hangs", "for (;;);", "did not finish"],
  ["eats memory", "for (const all = []; ; ) all.push(new Array(1e5).fill(1.5));", "MB of memory"],
  ["prints", 'console.log("hello")', "hello"],
  ["exits", "process.exit(0)", "end the process"],
])("a pass that %s fails that test only", (_, deed, message) => {
  const misbehave = `function misbehave(yes) { if (yes.value?.value === "yes") { ${deed} } }\n`;
  const { score, tests } = gradeBySample(misbehave + SOLUTION.replace("no }) =>", "no }) => misbehave(yes) ??"));
  expect(score).toBe(9);
  expect(tests[0]).toMatchObject({ status: "failed", output: expect.stringContaining(message) });
  expect(tests[0].output).toContain("at pass.ts:1:");
});

test("a failing input is shrunk", () => {
  const { tests } = gradeBySample(SOLUTION.replace("[wildcard], yes", "[wildcard], no"));
  expect(tests[2].output).toMatch(/The first branch is gone.*"yes 0".*Your pass gave/s);
});

test("importing the built-in pass by its path earns nothing", () => {
  const { score, tests } = gradeBySample(
    `export * from ${JSON.stringify(join(packageRoot, "passes/sugar/remove-if.ts"))};`,
  );
  expect(score).toBe(0);
  expect(tests[0].output).toContain("may import only");
});

test("--watch tests again after a change", async () => {
  const folder = folderWith({});
  lab(folder, "start", "remove-if", ".");
  const watcher = spawn(process.execPath, [bin, "lab", "test", ".", "--watch"], { cwd: folder });
  onTestFinished(() => void watcher.kill());
  let printed = "";
  watcher.stdout.on("data", (text) => {
    printed += text;
  });
  await vi.waitFor(() => expect(printed).toContain("\n0 of 10"), 25_000);
  writeFileSync(join(folder, "pass.ts"), SOLUTION);
  await vi.waitFor(() => expect(printed).toContain("10 of 10"), 25_000);
});

test.skipIf(process.platform === "win32")("the bundle grades an uploaded folder", () => {
  const root = folderWith({ "submission/mine/pass.ts": SOLUTION });
  expect(lab(root, "bundle", SAMPLE, "-o", "source", "--seed", "99").status).toBe(0);
  expect(jsonIn(root, "source/lab/lab.json").seed).toBe(99);
  // This stands in for setup.sh, which needs the network.
  symlinkSync(join(packageRoot, "node_modules"), join(root, "source/lamina/node_modules"));
  spawnSync(join(root, "source/run_autograder"), { env: { ...process.env, AUTOGRADER: root } });
  const { score, tests } = jsonIn(root, "results/results.json");
  expect(score).toBe(10);
  expect(tests[3]).toEqual({
    name: "secret",
    score: 4,
    max_score: 4,
    status: "passed",
    output: "",
    visibility: "hidden",
  });
});
