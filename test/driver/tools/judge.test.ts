/** The judge's commands, on a small compiler of a user's own. judge-core.test.ts has what needs no process. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { configWith, newProject, passWith } from "../../support/own-compiler.ts";

const MINE = "--insert-after number-variables=mine.ts";
const SWAPS = "Binary: (node) => ({ ...node, left: node.right, right: node.left })";
const SWAPS_SUMS = 'Binary: (node) => node.operator === "+" ? { ...node, left: node.right, right: node.left } : node';
const LONG = "(let a (+ 1 2)\n  (if (< 0 0)\n    (* a 4)\n    (+ 3 (- 10 (* a a)))))\n";

async function judged(cases) {
  const { run } = await newProject({ "mine.ts": passWith(cases) });
  const { status, stdout, stderr } = await run(`judge ${MINE} --json --programs 40`);
  return { status, stderr, ...(stdout && JSON.parse(stdout)) };
}

describe("judge", () => {
  test("shows a program, both results, and the pass's before and after", async () => {
    const { run } = await newProject({ "mine.ts": passWith(SWAPS) });
    const { status, stdout } = await run(`judge ${MINE}`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^The pass mine is wrong: it changes what a program prints\./);
    expect(stdout.match(/^── .*/gm).map((line) => line.slice(3))).toEqual([
      "Main.calc",
      "What it should do",
      "What it did",
      "Before mine",
      "After mine",
      "To see it again",
    ]);
  });

  test("counts the programs that a right pass changed, whatever it prints", async () => {
    const verdict = await judged(`${SWAPS_SUMS}, Slot: (node) => (console.log("{"), node)`);
    expect(verdict).toMatchObject({ status: 0, verdict: "agrees", tried: 40, pass: "mine", program: null });
    expect(verdict.changed).toBeGreaterThan(0);
    expect(verdict.changed).toBeLessThan(40);
  });

  test("accuses a pass that exits, and says at which line", async () => {
    const verdict = await judged('Binary: (node) => (node.operator === "*" ? process.exit(0) : node)');
    const actual = expect.stringMatching(/called process\.exit.*\n.*mine\.ts:3/);
    expect(verdict).toMatchObject({ status: 1, verdict: "wrong", pass: "mine", actual });
  });

  test("goes on after a pass has brought its process down", async () => {
    const { run } = await newProject({
      "mine.ts": passWith('Number: (node) => node.value === 99 ? process.kill(process.pid, "SIGKILL") : node'),
      "big.calc": "(not 99)",
    });
    const { status, stdout } = await run(`judge big.calc ${MINE} --json -O0`);
    expect({ status, ...JSON.parse(stdout) }).toMatchObject({
      status: 1,
      pass: "mine",
      program: "99",
      actual: expect.stringContaining("brought down"),
    });
  });

  test("says that there is no generator, and still judges files", async () => {
    const { run } = await newProject({
      "lamina.config.ts": configWith(),
      "mine.ts": passWith(SWAPS),
      "long.calc": LONG,
    });
    expect(await run(`judge long.calc ${MINE}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("has no generator"),
    });
  });
});

describe("reduce", () => {
  test("writes a smaller program with the same fault, but never over a source", async () => {
    const { run, folder } = await newProject({ "mine.ts": passWith(SWAPS), "long.calc": LONG });
    expect(await run(`reduce long.calc ${MINE} -o long.calc`)).toMatchObject({ status: 2 });
    expect(await run(`reduce long.calc ${MINE} -o short.calc`)).toMatchObject({ status: 0, stdout: "" });
    expect(readFileSync(join(folder, "short.calc"), "utf8")).toMatch(/^\(- \d+ \d+\)\n$/);
  });

  test("refuses a program that nothing gets wrong", async () => {
    const { run } = await newProject({ "long.calc": LONG });
    expect(await run("reduce long.calc")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("nothing to reduce"),
    });
  });
});
