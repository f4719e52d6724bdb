/** What each release stored, every later one opens. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../driver/tools/node/files/package-paths.ts";
import { bin, lamina } from "../support/lamina.ts";

const fixtures = join(packageRoot, "test/fixtures");

describe.each(readdirSync(fixtures).filter((name) => /^\d/.test(name)))("from release %s", (release) => {
  test.each(["surface.sexp", "no-if.json.dump"])("%s resumes and runs", (name) => {
    const result = spawnSync(process.execPath, [bin, "run", "-O0", join(fixtures, release, name)], {
      encoding: "utf8",
    });
    expect(result).toMatchObject({ status: 0, stdout: "plus\n", stderr: "" });
  });

  test("the golden passes", async () => {
    expect(await lamina(["golden", join(fixtures, release, "golden.md")])).toMatchObject({ status: 0 });
  });
});

describe("a late dump from release 0.1.0, when print took IO's token at once", () => {
  const run = (name) => spawnSync(process.execPath, [bin, "run", join(fixtures, "0.1.0", name)], { encoding: "utf8" });

  test.each(["closed.sexp", "javascript.sexp"])("%s still runs", (name) => {
    expect(run(name)).toMatchObject({ status: 0, stdout: "Just 'a'\n", stderr: "" });
  });

  test("says so if it calls a worker that has gone", () => {
    expect(run("gone-worker.sexp")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("has changed since"),
    });
  });
});
