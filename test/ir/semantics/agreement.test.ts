import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { haskell } from "../../../driver/haskell/compiler.ts";
import { haskellPrograms } from "../../../driver/haskell/generator/index.ts";
import { runSource } from "../../../driver/tools/scripts.ts";
import { interpreterOf } from "../../../ir/kit/interpreter.ts";
import { contrast } from "../../../ir/kit/meaning.ts";
import { casesIn } from "../../support/programs.ts";
import { stagesOf } from "./support.ts";

const INTERPRETED = haskell.pipeline.languages.filter(interpreterOf);
const LEVELS = ["-O0", "-O1"];

function expectAtEveryStage(text, options, expected) {
  const stages = stagesOf(text, options);
  expect([...new Set(stages.map(({ language }) => language))]).toEqual(INTERPRETED);
  const meanings = stages.map(({ run }) => run());
  for (const [i, { step }] of stages.entries()) {
    expect(meanings[i], step).toMatchObject({ kind: "result", value: expected });
    if (i > 0) expect(contrast(meanings[i - 1], meanings[i]), step).toEqual({ kind: "same" });
  }
}

test("every language from Matrices to Bounced has an interpreter", () => {
  const names = haskell.pipeline.languages.map(({ grammar }) => grammar.name);
  expect(INTERPRETED.map(({ grammar }) => grammar.name)).toEqual(names.slice(names.indexOf("Matrices"), -1));
});

const SAMPLE = [
  ["basics/word-frequencies.hs", "-O0"],
  ["constructors/unpacked-types-cross-modules/Main.hs", "-O1"],
  ["library/reading-input.hs", "-O0"],
  ["literals/astronomic-exponent.hs", "-O1"],
  ["matching/n-plus-k-beside-an-operator.hs", "-O0"],
  ["soundness/writes-come-before-failures.hs", "-O0"],
  ["soundness/writes-come-before-failures.hs", "-O1"],
  ["types/unlifted-values-are-evaluated-first.hs", "-O1"],
];

test.each(SAMPLE)("%s does what is recorded after every pass at %s", (name, level) => {
  const { folder, file, recorded } = casesIn("run").find((each) => each.name === `run/${name}`);
  const options = { file: join(folder, file), flags: [level], input: recorded(".stdin") };
  const expected = { stdout: recorded(".stdout"), status: Number(recorded(".exit") ?? 0) };
  expectAtEveryStage(readFileSync(options.file, "utf8"), options, expected);
});

const generated = fc
  .sample(haskellPrograms({ faultRate: 0 }), { seed: 14, numRuns: 8 })
  .filter(({ text }) => !text.includes("foreign "))
  .slice(0, 3);

test.each(generated)("generated program %# does after every pass what its JavaScript does", ({ file, text }) => {
  const { stdout, status } = runSource(haskell, text, { file, flags: ["-O0"] });
  expect(stdout).not.toBe("");
  for (const level of LEVELS) expectAtEveryStage(text, { file, flags: [level] }, { stdout, status });
});
