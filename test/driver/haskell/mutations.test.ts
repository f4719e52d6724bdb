import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith, lamina } from "../../support/lamina.ts";

const SOURCE = readFileSync("examples/hello.hs", "utf8");
const RUNS = Number(process.env.MUTATIONS ?? 30);

/** Replacing a word by another from the same text keeps many inputs well formed, so they reach the later passes. */
async function expectNoCrash(folder, file, text, word) {
  const words = [...text.matchAll(word)];
  const places = fc.noBias(fc.nat(words.length - 1));
  const outcomes = new Set();
  for (const [at, from, removes] of fc.sample(fc.tuple(places, places, fc.nat(4)), { seed: 5, numRuns: RUNS })) {
    const [{ 0: old, index }, other] = [words[at], removes === 0 ? "" : words[from][0]];
    writeFileSync(join(folder, file), text.slice(0, index) + other + text.slice(index + old.length));
    const { status, stderr } = await lamina(["build", "-O0", "--verify", file, "-o", "out.mjs"], folder);
    expect.soft([0, 1], `${old} at ${index} to ${other}: ${stderr}`).toContain(status);
    outcomes.add(status);
  }
  expect(outcomes).toContain(1);
}

test("a mutated source gives a result or a diagnostic", () =>
  expectNoCrash(folderWith({}), "Main.hs", SOURCE, /\w+|[^\w\s]+/g));

test.each(["rename", "infer-types", "group-equations", "erase-boxes"])(
  "so does a mutated dump after %s",
  async (pass) => {
    const folder = folderWith({ "Main.hs": SOURCE });
    const { stdout } = await lamina(["dump", "Main.hs", "--after", pass, "--format", "sexp"], folder);
    await expectNoCrash(folder, "dump.sexp", stdout.replace(/\(spans [^)]*\)/, ""), /(?<= )[^\s()[\]{}]+/g);
  },
);

test("an edit that fits the language but makes no sense is the dump's fault", async () => {
  const folder = folderWith({ "Main.hs": SOURCE });
  const { stdout } = await lamina(["dump", "Main.hs", "--lang", "Joined", "--format", "sexp"], folder);
  writeFileSync(join(folder, "dump.sexp"), stdout.replace("(Con Main.Circle)", "(Con Main.Oval)"));
  const { status, stderr } = await lamina(["build", "dump.sexp", "-o", "out.mjs"], folder);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^dump.sexp: error: This dump was edited.*Main.Oval.*invalid-dump/s),
  ]);
});
