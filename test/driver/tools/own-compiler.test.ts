import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../../driver/tools/node/files/package-paths.ts";
import { folderWith, lamina, laminaProcess, node } from "../../support/lamina.ts";
import { configWith, newProject, passWith } from "../../support/own-compiler.ts";

const CONFIG = "lamina.config.ts";
const ADDS_ONE = passWith("Number: (node) => ({ ...node, value: node.value + 1 })");
const prints = (stdout) => ({ status: 0, stdout, stderr: "" });
const fails = (status, message) => ({ status, stdout: "", stderr: expect.stringMatching(message) });

describe("lamina new", () => {
  test("writes a compiler on which every command of its README works, and whose types check", async () => {
    const { folder, run } = await newProject();
    const lines = readFileSync(join(folder, "README.md"), "utf8").match(/(?<=^lamina ).*/gm);
    expect(lines.length).toBeGreaterThan(5);
    for (const line of lines) expect(await run(line), line).toMatchObject({ status: 0, stderr: "" });
    for (const place of [folder, join(folder, "work")]) {
      expect(node([join(packageRoot, "node_modules/typescript/bin/tsc")], place)).toEqual(prints(""));
    }
  });

  test.each(["pipeline.ts", "passes"])("writes nothing if %s is in the way", async (name) => {
    const folder = folderWith({ [name]: "mine" });
    expect(await lamina(["new", "."], folder)).toEqual(fails(2, `already has ${name}`));
    expect(readdirSync(folder)).toEqual([name]);
  });
});

describe("finding the compiler", () => {
  test("in a parent folder, by --compiler, or Haskell by name", async () => {
    const { folder, run } = await newProject({ "Main.hs": "main = print 1" });
    expect(await run("run ../example.calc", join(folder, "passes"))).toEqual(prints("25\n"));
    for (const choice of [folder, join(folder, CONFIG)]) {
      expect(await lamina(["--compiler", choice, "run", join(folder, "example.calc")])).toEqual(prints("25\n"));
    }
    expect(laminaProcess(["run", "Main.hs", "--compiler=haskell"], folder)).toEqual(prints("1\n"));
    expect(laminaProcess(["run", "Main.hs"], folder)).toEqual(fails(2, "use --compiler haskell"));
    expect(await run("passes --compiler haskel")).toEqual(fails(2, "Did you mean haskell?"));
  });

  test("a project's own packages do no harm", async () => {
    const { folder, run } = await newProject();
    symlinkSync(join(packageRoot, "node_modules"), join(folder, "node_modules"));
    expect(await run("run --verify example.calc")).toEqual(prints("25\n"));
  });

  test("a config may be saved as UTF-16, and knows its own place", async () => {
    const config = configWith("build: () => new URL('x', import.meta.url).pathname.slice(-2)");
    const { folder, run } = await newProject({ [CONFIG]: Buffer.from(`\ufeff${config}`, "utf16le") });
    expect(await run("build example.calc -o out")).toEqual(prints(""));
    expect(readFileSync(join(folder, "out"), "utf8")).toBe("/x");
  });

  test.each([
    ["export default {{", /^lamina.config.ts:1:17: error: /],
    ['import "./nowhere.ts";', /Could not resolve ".\/nowhere.ts"/],
    ["export const x = 1;", /should end with `export default defineCompiler/],
    [configWith("extension: []"), /no field extension. Did you mean extensions\?\n.*lamina.config.ts:5/],
    [configWith().replace("pipeline: calculator", "pipeline: []"), /pipeline must be what definePipeline gives/],
    [configWith("flags: { '--trace': true }"), /flags must be/],
    [configWith("roundsStartAt: 'fold-constant'"), /Did you mean fold-constants\?/],
  ])("a faulty config is reported, and stops only the commands that need it (%#)", async (config, message) => {
    const { run } = await newProject({ [CONFIG]: config });
    expect(await run("passes")).toEqual(fails(1, message));
    expect((await run("--version")).status).toBe(0);
  });
});

describe("with three fields alone", () => {
  test("a dump is resumed, and goes through one pass", async () => {
    const { run } = await newProject({ [CONFIG]: configWith() });
    for (const format of ["sexp", "json"]) {
      await run(`dump example.calc --lang Nameless --format ${format} -o half.${format}`);
      expect(await run(`run half.${format}`)).toEqual(prints("25\n"));
    }
    expect((await run("pass fold-constants half.sexp")).stdout).toMatch(/:after fold-constants.*\(Number 5\)/s);
  });

  test("a source may have the name of a dump", async () => {
    const { run } = await newProject({ [CONFIG]: configWith(), "sum.sexp": "(+ 1 2)" });
    expect(await run("run sum.sexp")).toEqual(prints("3\n"));
  });

  test("check reports a fault at its place", async () => {
    const { run } = await newProject({ [CONFIG]: configWith(), "bad.calc": "(+ 1\n  y)" });
    const { status, stdout } = await run("check --json bad.calc");
    expect([status, JSON.parse(stdout)]).toMatchObject([1, [{ file: "bad.calc", line: 2, column: 3 }]]);
  });

  test("passes are replaced, inserted and left out", async () => {
    const { run } = await newProject({ [CONFIG]: configWith(), "mine.ts": ADDS_ONE, "sum.calc": "(+ 1 2)" });
    expect(await run("run sum.calc --use fold-constants=mine.ts")).toEqual(prints("5\n"));
    expect(await run("run sum.calc --insert-after fold-constants=mine.ts")).toEqual(prints("4\n"));
    for (const flag of ["-O0", "--skip=fold-constants"]) {
      expect(await run(`run sum.calc --insert-after fold-constants=mine.ts ${flag}`)).toEqual(prints("5\n"));
    }
    expect(await run("run sum.calc --use fold-constants=mine.ts --compare")).toEqual(
      fails(70, "fold-constants changed the program's result from 3 to 5"),
    );
  });

  test("a guest pass shares the config's modules", async () => {
    const config = configWith("", "Object.assign(languages.Nameless, { secret: 41 });");
    const mine = passWith("Number: (node) => ({ ...node, value: Nameless.secret })");
    const { run } = await newProject({ [CONFIG]: config, "mine.ts": mine, "one.calc": "1" });
    expect(await run("run one.calc --use fold-constants=mine.ts")).toEqual(prints("41\n"));
  });

  test("run uses the last interpreter that there is, and --compare says what it could not check", async () => {
    const config = configWith("", "languages.Stack.interpreter = undefined;");
    const { run } = await newProject({ [CONFIG]: config });
    expect(await run("run example.calc")).toEqual(prints("25\n"));
    expect((await run("run example.calc --compare")).stderr).toMatch(/generate-code.*Stack has no interpreter/);
    await run("dump example.calc --lang Stack --format sexp -o late.sexp");
    expect(await run("run late.sexp")).toEqual(fails(2, "no language from there on has an interpreter"));
  });

  test("an interpreter reads the command's input, and its program can fail", async () => {
    const echo = "(_, machine) => machine.input || machine.fail('There is no input.')";
    const config = configWith("", `languages.Stack.interpreter = kit.defineInterpreter(${echo});`);
    const { folder } = await newProject({ [CONFIG]: config });
    expect(laminaProcess(["run", "example.calc"], folder, "hello\n")).toEqual(prints("hello\n"));
    expect(laminaProcess(["run", "example.calc"], folder)).toEqual(fails(1, /^error: There is no input.\n$/));
  });

  test("a golden cannot be updated to bless a wrong pass", async () => {
    const { run } = await newProject({ [CONFIG]: configWith(), "mine.ts": ADDS_ONE });
    expect(await run("golden goldens --update --pass fold-constants --use fold-constants=mine.ts")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("fold-constants changed the program's result"),
    });
  });

  test("docs are generated and checked, and never replace a page of the user's", async () => {
    const { folder, run } = await newProject({ [CONFIG]: configWith(), "passes.md": "Mine." });
    expect((await run("docs --check")).status).toBe(1);
    await run("docs");
    expect(readFileSync(join(folder, "docs/passes.md"), "utf8")).toMatch(/^# Passes\n\n[^#]*### parse\n/);
    expect((await run("docs --check")).status).toBe(0);
    expect(await run("docs -o .")).toEqual(fails(2, "passes.md was not generated"));
    expect(existsSync(join(folder, "languages.md"))).toBe(false);
  });

  test("build says what is missing", async () => {
    const { run } = await newProject({ [CONFIG]: configWith() });
    expect(await run("build example.calc -o out")).toEqual(fails(2, "course has no build"));
  });
});

describe("optional fields", () => {
  const SCALING = configWith(
    `pipeline: calculator.insertAfter("fold-constants", scale),
     flags: { "--scale": { value: "N", summary: "multiply by N", check: (n) => (Number(n) > 0 ? undefined : "Too small.") } },
     services: (flags) => [kit.provide(Factor, Number(flags.get("--scale") ?? 1))],`,
    `const Factor = kit.defineService("factor");
     const scale = kit.definePass({ name: "scale", from: languages.Nameless, to: languages.Nameless, summary: "Scales.",
       cases: { Number: (node, context) => ({ ...node, value: node.value * context.use(Factor) }) } });`,
  );

  test("a flag reaches a pass, is checked, has help, and is recorded in a dump", async () => {
    const { run } = await newProject({ [CONFIG]: SCALING, "two.calc": "2" });
    expect(await run("run --scale 3 two.calc --scale=4")).toEqual(prints("8\n"));
    expect(await run("run two.calc --scale 0")).toEqual(fails(2, "Too small."));
    expect(await run("run two.calc --scael 2")).toEqual(fails(2, "Did you mean --scale?"));
    expect((await run("run --help")).stdout).toMatch(/--scale <N> +multiply by N/);
    await run("dump two.calc --scale 3 --after parse --format sexp -o two.sexp");
    expect(await run("run two.sexp")).toEqual(prints("6\n"));
    expect(await run("run two.sexp --scale 5")).toEqual(prints("10\n"));
  });

  test("build and execute get the last language, and no output lands on the compiler's own files", async () => {
    const config = configWith(`build: ({ program }) => program.instructions.map(({ tag }) => tag).join(),
      execute: ({ program }, { args }) => ({ stdout: program.instructions.length + args.join(), stderr: "!", status: 3 })`);
    const { folder, run } = await newProject({ [CONFIG]: config, "sum.calc": "(+ 1 2)" });
    expect(await run("run -O0 sum.calc -- a -O1")).toEqual({ status: 3, stdout: "3a,-O1", stderr: "!" });
    await run("build -O0 sum.calc -o out");
    expect(readFileSync(join(folder, "out"), "utf8")).toBe("Push,Push,Apply");
    expect(await run("build sum.calc -o pipeline.ts")).toEqual(fails(2, "would overwrite an input"));
  });

  test("a compiler of several files has each of them overseen", async () => {
    const config = configWith(`
      compile(job) {
        const text = "(+ 20 20)";
        const other = { ...job.input, file: "other.calc", text, program: { tag: "Text", text } };
        const linkage = kit.compileFile({ input: other, steps: job.pipeline }, job.oversight).program;
        return { ...kit.compileFile(job, job.oversight), linkage };
      },
      execute: ({ program, linkage }) => ({ stdout: [linkage, program].map((each) => languages.Stack.interpreter(each)).join() })`);
    const { run } = await newProject({ [CONFIG]: config, "mine.ts": ADDS_ONE });
    expect(await run("run example.calc")).toEqual(prints("40,25"));
    expect(await run("run example.calc --compare --use fold-constants=mine.ts")).toEqual(fails(70, /^other.calc/));
  });

  test.each([
    ["read: (text) => text.no.such", "check", 70, /function read of course crashed.*\n.*lamina.config.ts:5/],
    ["read: (text) => text", "check", 70, /function read of course gave invalid Text/],
    ["read() { throw new Error('No sums.') }", "check", 1, /^example.calc: error: No sums. \[syntax\]/],
    ["services: () => nothing", "check", 70, /function services of course crashed/],
    ["compile: () => {}", "check", 70, /function compile of course/],
    ["execute: () => 'text'", "run", 70, /function execute of course.*\{ stdout \}/],
    ["build: () => ({})", "build -o out", 70, /function build of course.*a string/],
  ])("a slip in `%s` is named", async (field, command, status, message) => {
    const { run } = await newProject({ [CONFIG]: configWith(field) });
    expect(await run(`${command} example.calc`)).toEqual(fails(status, message));
  });

  test("a faulty figure is reported, and the page is still written", async () => {
    const graph = "{ kind: 'graph', directed: true, nodes: [{ id: 'a' }], edges: [{ from: 'a', to: 'b' }] }";
    const figures = `figures: [kit.illustrate(calculator.steps[0].pass, () => [{ picture: ${graph} }])]`;
    const { folder, run } = await newProject({ [CONFIG]: configWith(figures) });
    expect(await run("explore example.calc -o page.html")).toEqual(fails(70, /figures of parse.*an edge at b/));
    expect(existsSync(join(folder, "page.html"))).toBe(true);
  });
});

describe("the time limit", () => {
  const ENDLESS = passWith("Number() { for (;;); }");

  test.each(["run", "check", "explore -o page.html"])("`%s` names a pass that never ends", async (command) => {
    const { run } = await newProject({ "mine.ts": ENDLESS });
    expect(await run(`${command} example.calc --use fold-constants=mine.ts --time-limit 1`)).toEqual(
      fails(70, /The pass fold-constants was stopped after 1 s.*--time-limit/),
    );
  });

  test("a compiler's own limit holds for its interpreter, unless the user lifts it", async () => {
    const slow =
      "languages.Stack.interpreter = () => { for (const end = Date.now() + 1500; Date.now() < end; ); return 7; };";
    const { run } = await newProject({ [CONFIG]: configWith("timeLimit: 1", slow) });
    expect(await run("run example.calc")).toEqual(fails(1, /The interpreter of Stack was stopped after 1 s/));
    expect(await run("run example.calc --time-limit 0")).toEqual(prints("7\n"));
  });

  test("the other goldens go on after one that never ends", async () => {
    const { folder, run } = await newProject({ "mine.ts": ENDLESS });
    const golden = join(folder, "goldens/fold-constants.md");
    writeFileSync(
      golden,
      readFileSync(golden, "utf8").replace(/^- pass.*/m, "$&\n- flags: --use fold-constants=../mine.ts"),
    );
    expect((await run("golden goldens --time-limit 1")).stdout).toMatch(
      /fold-constants was stopped.*4 passed, 1 failed/s,
    );
  });
});

describe("bisect", () => {
  const WRONG_BUILT_IN = (step, pass) =>
    configWith(
      `pipeline: kit.Pipeline.of(calculator.steps.map(({ name, pass }) => (name === "${step}" ? ${pass} : pass)))`,
    );

  test("finds nothing in a right compiler", async () => {
    const { run } = await newProject({ "idle.ts": passWith("") });
    expect(await run("bisect example.calc --use fold-constants=idle.ts")).toEqual(
      prints("The program's output is the same at -O0 and -O1, with your passes and without.\n"),
    );
  });

  test("names a pass whose output fills an interpreter's stack", async () => {
    const overflowing =
      "languages.Stack.interpreter = () => { throw new RangeError('Maximum call stack size exceeded'); };";
    const { run } = await newProject({ [CONFIG]: configWith("", overflowing) });
    expect((await run("bisect example.calc")).stdout).toContain("generate-code gave a program that does not end");
  });

  test("names the wrong one of several guests", async () => {
    const { run } = await newProject({ "idle.ts": passWith("", "idle"), "mine.ts": ADDS_ONE });
    const guests = "--use fold-constants=idle.ts --insert-after number-variables=mine.ts --insert-after mine=idle.ts";
    expect(await run(`bisect example.calc ${guests}`)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/after mine\.\n.*\n-25\n\+49\n$/s),
    });
  });

  test("names a built-in pass, optional or not", async () => {
    const { folder, run } = await newProject({
      [CONFIG]: WRONG_BUILT_IN("fold-constants", "{ ...pass, transform: () => ({ tag: 'Number', value: 1 }) }"),
    });
    expect((await run("bisect example.calc")).stdout).toMatch(/after fold-constants\.\n.*\n-25\n\+1\n$/s);
    writeFileSync(
      join(folder, CONFIG),
      WRONG_BUILT_IN("remove-logic", "{ ...pass, transform: () => ({ tag: 'Number', value: 1 }) }"),
    );
    expect(await run("bisect example.calc")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("remove-logic changed the program's result from 25 to 1"),
    });
  });
});
