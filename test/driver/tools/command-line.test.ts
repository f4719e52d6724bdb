import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, lamina, laminaProcess, node } from "../../support/lamina.ts";

const HELLO = "examples/hello.hs";
const PARTIAL = "module Partial where\n\nfirst :: [a] -> a\nfirst (x : _) = x\n";

describe("usage", () => {
  test.each(["run", "build", "check", "dump", "pass", "passes", "grammar", "explain", "golden", "bisect"])(
    "%s has help with an example",
    async (command) => {
      const { status, stdout } = await lamina([command, "--help"]);
      expect(status).toBe(0);
      expect(stdout).toMatch(new RegExp(`Example:\\n.*lamina ${command} `));
    },
  );

  test.each([
    ["chekc Main.hs", "Did you mean check?"],
    [`check --verfy ${HELLO}`, "Did you mean --verify?"],
    [`check -Wal ${HELLO}`, "Did you mean -Wall?"],
    [`check -Wno-identites ${HELLO}`, "Did you mean -Wno-identities?"],
    [`check -fno-stricness ${HELLO}`, "Did you mean -fno-strictness?"],
    [`check -XLambdaCsae ${HELLO}`, "Did you mean -XLambdaCase?"],
    [`check -funfolding-use-threshold ${HELLO}`, "takes a number"],
    [`check -O9 ${HELLO}`, "There is no flag -O9."],
    [`check --skip tidy-patterns ${HELLO}`, "cannot be skipped"],
    [`check --use tidy-patterns ${HELLO}`, "Expected PASS=FILE.ts"],
    [`dump --after tidy-paterns ${HELLO}`, "Did you mean tidy-patterns?"],
    [`dump --lang Core --only descibe ${HELLO}`, "Did you mean describe?"],
    [`dump ${HELLO}`, "Say what to dump"],
    [`dump --all ${HELLO}`, "needs a folder"],
    [`pass inline-calls ${HELLO}`, "takes a dump in Core"],
    ["grammar core", "Did you mean Core?"],
    [`build ${HELLO}`, "--output"],
  ])("`%s` is wrong usage", async (line, message) => {
    const { status, stdout, stderr } = await lamina(line.split(" "));
    expect(stderr).toContain(message);
    expect([status, stdout]).toEqual([2, ""]);
  });
});

describe("run", () => {
  test("passes on arguments, input and the exit status", () => {
    const main =
      "import System.Environment\nimport System.Exit\n" +
      "main = getArgs >>= print >> getLine >>= putStrLn . reverse >> exitWith (ExitFailure 3)\n";
    const result = laminaProcess(
      ["run", "-O0", "my main.hs", "--", "-O1", "--help", "a b"],
      folderWith({ "my main.hs": main }),
      "abc\n",
    );
    expect(result).toEqual({ status: 3, stdout: '["-O1","--help","a b"]\ncba\n', stderr: "" });
  });

  test("prints statistics and timings on stderr", () => {
    const { stdout, stderr } = laminaProcess(["run", "--stats", "--timings", HELLO]);
    expect(stdout).toMatch(/^Hello from Lamina!\n.*\[2,3,5,7,11,13,17,19,23,29\]\n$/s);
    expect(stderr).toMatch(/\d ms {2}tidy-patterns\n.*thunks: \d+/s);
  });

  test("needs a main", () => {
    const { status, stderr } = laminaProcess(["run", "Partial.hs"], folderWith({ "Partial.hs": PARTIAL }));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^Partial.hs: error: .*no main.*\[missing-main\]\n$/)]);
  });
});

describe("build", () => {
  test("writes a module that node runs anywhere", async () => {
    const folder = folderWith({ "Main.hs": "main = print (2 ^ 70)" });
    expect((await lamina(["build", "Main.hs", "-o", "out/main.mjs"], folder)).status).toBe(0);
    expect(readdirSync(join(folder, "out"))).toEqual(["main.mjs"]);
    expect(node(["out/main.mjs"], folder).stdout).toBe("1180591620717411303424\n");
  });

  test("never overwrites an input, by any path, or an earlier result with a failure", async () => {
    const folder = folderWith({ "Main.hs": "main = print 1", "Bad.hs": "main = nothing", "out.mjs": "earlier" });
    symlinkSync("Main.hs", join(folder, "link.mjs"));
    for (const output of ["./Main.hs", "link.mjs", "Bad.hs"]) {
      expect((await lamina(["build", "Main.hs", "-o", output], folder)).status).toBe(2);
    }
    expect((await lamina(["build", "Bad.hs", "-o", "out.mjs"], folder)).status).toBe(1);
    expect(["Main.hs", "out.mjs"].map((file) => readFileSync(join(folder, file), "utf8"))).toEqual([
      "main = print 1",
      "earlier",
    ]);
  });
});

describe("check", () => {
  test("shows the place, the source line and a caret", async () => {
    const { status, stderr } = await lamina(
      ["check", "Main.hs"],
      folderWith({ "Main.hs": "main =\n\tprint (lenght [])\n" }),
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/^Main.hs:2:16: error: .*lenght/);
    expect(stderr).toContain("  2 |         print (lenght [])\n    |                ^^^^^^\n");
  });

  test.each([
    ["", "", undefined],
    ["-Wall", "", "warning"],
    ["-fwarn-incomplete-patterns", "", "warning"],
    ["-Wall -Wno-incomplete-patterns", "", undefined],
    ["-Wall -w", "", undefined],
    ["-Wall -Werror", "", "error"],
    ["-Werror", "", undefined],
    ["-Werror=incomplete-patterns", "", "error"],
    ["-Wall -Werror -Wwarn=incomplete-patterns", "", "warning"],
    ["", "-Wall -fsome-flag-of-ghc", "warning"],
    ["-Wall", "-w", undefined],
  ])("with `%s` and OPTIONS_GHC `%s`, an incomplete match is: %s", async (flags, pragma, severity) => {
    const folder = folderWith({ "Partial.hs": `{-# OPTIONS_GHC ${pragma} #-}\n${PARTIAL}` });
    const { status, stdout } = await lamina(["check", "--json", ...(flags.match(/\S+/g) ?? []), "Partial.hs"], folder);
    const expected = {
      severity,
      code: "incomplete-patterns",
      file: "Partial.hs",
      line: 5,
      column: 1,
      message: expect.any(String),
    };
    expect(JSON.parse(stdout)).toEqual(severity ? [expected] : []);
    expect(status).toBe(severity === "error" ? 1 : 0);
  });
});

describe("looking inside", () => {
  test("passes lists each pass once, and their languages chain", async () => {
    const passes = JSON.parse((await lamina(["passes", "--json"])).stdout);
    expect(Object.keys(passes[0])).toEqual(["name", "from", "to", "summary"]);
    expect(new Set(passes.map(({ name }) => name)).size).toBe(passes.length);
    expect(passes.slice(1).map(({ from }) => from)).toEqual(passes.slice(0, -1).map(({ to }) => to));
  });

  test("grammar prints a language, its differences and its schema", async () => {
    expect((await lamina(["grammar", "Core"])).stdout).toContain("| (App fn:Expr args:[Expr])");
    expect((await lamina(["grammar", "Core", "--diff", "Joined"])).stdout).toContain("- (Con name:string)");
    expect(JSON.parse((await lamina(["grammar", "Core", "--json-schema"])).stdout).$defs).toHaveProperty("Expr");
  });

  test("dump narrows to a definition, whose text does not depend on the others", async () => {
    const source = readFileSync(HELLO, "utf8");
    const folder = folderWith({
      "A.hs": source,
      "B.hs": source.replace("pi * fromIntegral", "(\\w -> w) 3 * fromIntegral"),
    });
    const [a, b] = [
      await lamina(["dump", "A.hs", "--lang", "Core", "--only", "describe"], folder),
      await lamina(["dump", "B.hs", "--lang", "Core", "--only", "describe"], folder),
    ];
    expect(a.stdout).toContain("a square");
    expect(a.stdout).not.toContain("sieve");
    expect(b.stdout).toBe(a.stdout);
  });

  test("dump shows what a pass changed, which at -O0 is nothing for an optional pass", async () => {
    const words = ["dump", HELLO, "--after", "inline-calls#2", "--diff"];
    expect((await lamina(words)).stdout).toMatch(/^--- before inline-calls#2\n\+\+\+ after inline-calls#2\n@@/);
    for (const flag of ["-O0", "-fno-inline-calls", "--skip=inline-calls"]) {
      expect(await lamina([...words, flag])).toEqual({
        status: 0,
        stdout: "",
        stderr: "inline-calls#2 changed nothing.\n",
      });
    }
  });

  test.each(["sexp", "json"])("pass takes one %s dump to the next", async (format) => {
    const folder = folderWith({ "Partial.hs": PARTIAL });
    await lamina(["dump", "Partial.hs", "--all", "--format", format, "-o", "steps"], folder);
    const files = readdirSync(join(folder, "steps")).map((file) => join(folder, "steps", file));
    const at = files.findIndex((file) => file.endsWith(`-group-equations.${format}`));
    const { stdout } = await lamina(["pass", "group-equations", files[at - 1]], folder);
    expect(stdout.replace(/\s/g, "")).toBe(readFileSync(files[at], "utf8").replace(/\s/g, ""));
  });

  test("explain gives a pass's remarks", async () => {
    const remarks = JSON.parse((await lamina(["explain", HELLO, "--pass", "unbox-strict-fields", "--json"])).stdout);
    expect(remarks.map(({ subject }) => subject)).toEqual(["Circle", "Rectangle"]);
    const data = { bangs: ["unpacked"], repArity: 1 };
    expect(remarks[0]).toEqual({
      pass: "unbox-strict-fields",
      subject: "Circle",
      line: 11,
      message: expect.any(String),
      data,
    });
  });
});
