import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { interpret, printPretty } from "lamina-nanopass";
import { afterAll, describe, expect, test } from "vitest";
import { programs } from "../../../examples/x86/generator/programs.ts";
import { Source, Surface } from "../../../examples/x86/languages/index.ts";
import { assemblyFile, execute } from "../../../examples/x86/output.ts";
import { pipeline } from "../../../examples/x86/pipeline.ts";
import { compile } from "./support.ts";

const folder = fileURLToPath(new URL("../../../examples/x86/programs", import.meta.url));
const read = (file) => (existsSync(join(folder, file)) ? readFileSync(join(folder, file), "utf8") : "");
const stems = readdirSync(folder).flatMap((file) => (file.endsWith(".imp") ? file.slice(0, -4) : []));

const ECHO = "fn main() { while true { print(read()); } }";
const NO_NUMBER = "error: read() found no number that fits in 64 bits\n";

/** Each has a name, a text, its input, and what it prints to stdout and stderr. */
const cases = [
  ...stems.map((stem) => [stem, read(`${stem}.imp`), read(`${stem}.stdin`), read(`${stem}.stdout`), ""]),
  [
    "signs and spaces in the input",
    ECHO,
    " +1\n\t-9223372036854775808-3 x",
    "1\n-9223372036854775808\n-3\n",
    NO_NUMBER,
  ],
  ["a number too large to read", ECHO, "9223372036854775807 9223372036854775808", "9223372036854775807\n", NO_NUMBER],
  [
    "a division by zero",
    "fn main() { print(1); let unread = 1 % read(); print(2); }",
    "0",
    "1\n",
    "error: division by zero\n",
  ],
  [
    "a loop at the very start",
    "fn f(n: int) { while n > 0 { print(n); n = n - 1; } } fn main() { f(2); }",
    "",
    "2\n1\n",
    "",
  ],
  ["an assignment to a counter", "fn main() { let n = 5; for n in 1..n { print(n); n = n * 2; } }", "", "1\n3\n", ""],
];

const SETTINGS = [{}, { registers: 0 }, { registers: 2, skips: () => true }];
const expected = (stdout, stderr) => ({ stdout, stderr, status: stderr ? 1 : 0 });

test.each(cases)("%s means the same after every pass", (_, text, input, stdout, stderr) => {
  for (const setting of SETTINGS) {
    const { program, unchecked } = compile(text, { ...setting, compare: true, input });
    expect(unchecked).toEqual([]);
    expect(execute(program, () => input)).toEqual(expected(stdout, stderr));
  }
});

test("every language's interpreter runs out of fuel on a loop that does nothing", () => {
  const text = "fn main() { while true {} }";
  const kinds = new Map([["Source", interpret(Source, { tag: "Source", text }, { fuel: 100 }).kind]]);
  compile(text, {
    observe: ({ step, after }) =>
      kinds.set(step.pass.to.grammar.name, interpret(step.pass.to, after, { fuel: 100 }).kind),
  });
  expect([...kinds]).toEqual(pipeline.languages.map(({ grammar }) => [grammar.name, "endless"]));
});

test("deep recursion runs, and endless recursion is stopped", () => {
  const { program } = compile(
    "fn f(n: int): int { return n == 0 ? 0 : 1 + f(n - 1); } fn main() { print(f(read())); }",
  );
  expect(execute(program, () => "20000").stdout).toBe("20000\n");
  expect(execute(program, () => "-1").stderr).toBe("error: calls went more than 100000 deep\n");
});

test("random programs are accepted, and keep their meaning under any registers and optional passes", () => {
  const optional = pipeline.passes.filter((pass) => pass.optional).map(({ name }) => name);
  const acted = new Set();
  const observe = ({ step, before, after }) => before !== after && acted.add(step.name);
  fc.assert(
    fc.property(programs, fc.nat(12), fc.subarray(optional), (text, registers, skipped) => {
      const skips = (step) => skipped.includes(step.name);
      const { diagnostics, unchecked } = compile(text, { registers, skips, observe, compare: true, input: "3 -4 5" });
      expect([...diagnostics, ...unchecked]).toEqual([]);
    }),
    { seed: 86, numRuns: 25 },
  );
  expect(optional.filter((name) => !acted.has(name))).toEqual([]);
}, 60_000);

test("a tree prints as text that parses back to it", () => {
  const parse = (text) => compile(text, { steps: pipeline.until("parse") }).program;
  const bare = (tree) =>
    JSON.stringify(tree, (key, value) => (key === "span" ? undefined : typeof value === "bigint" ? `${value}` : value));
  fc.assert(
    fc.property(programs, (text) => {
      expect(bare(parse(printPretty(Surface, parse(text))))).toBe(bare(parse(text)));
    }),
    { seed: 86, numRuns: 25 },
  );
});

const canAssemble =
  process.platform === "linux" && process.arch === "x64" && spawnSync("gcc", ["--version"]).status === 0;

describe.runIf(canAssemble)("the real binary", () => {
  const scratch = canAssemble ? mkdtempSync(join(tmpdir(), "lamina-x86-")) : "";
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  function runNatively(program, input) {
    writeFileSync(join(scratch, "program.s"), assemblyFile(program));
    const gcc = spawnSync("gcc", ["program.s", "-o", "program"], { cwd: scratch, encoding: "utf8" });
    expect([gcc.status, gcc.stderr]).toEqual([0, ""]);
    const { stdout, stderr, status } = spawnSync(join(scratch, "program"), {
      input,
      encoding: "utf8",
      timeout: 20_000,
    });
    return { stdout, stderr, status };
  }

  test.each(cases)("of %s prints the same", (_, text, input, stdout, stderr) => {
    for (const setting of SETTINGS)
      expect(runNatively(compile(text, setting).program, input)).toEqual(expected(stdout, stderr));
  });

  test("agrees with the interpreter on random programs", () => {
    fc.assert(
      fc.property(programs, fc.nat(12), (text, registers) => {
        const { program } = compile(text, { registers, verify: false });
        expect(runNatively(program, "3 -4 5")).toEqual(execute(program, () => "3 -4 5"));
      }),
      { seed: 64, numRuns: 25 },
    );
  }, 60_000);

  test("is made whatever a name holds", () => {
    const { program } = compile("fn odd() { print(1); } fn main() { odd(); }");
    const name = "a\n    ud2 # é";
    const renamed = (node) => (node.callee === "odd" ? { ...node, callee: name } : node);
    const functions = program.functions.map((fn) => ({
      ...fn,
      name: fn.name === "odd" ? name : fn.name,
      code: fn.code.map(renamed),
    }));
    expect(runNatively({ ...program, functions }, "").stdout).toBe("1\n");
  });
});
