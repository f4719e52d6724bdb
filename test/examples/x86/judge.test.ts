import { readFileSync } from "node:fs";
import { definePass, runSource } from "lamina-nanopass";
import { expect, test } from "vitest";
import { judge } from "../../../driver/tools/judge/judge.ts";
import { reduce } from "../../../driver/tools/judge/reduce.ts";
import compiler from "../../../examples/x86/lamina.config.ts";
import { courtFor } from "../../support/in-process.ts";

const court = courtFor(compiler);
const search = { files: [], seed: 1, seconds: Infinity };

const language = compiler.pipeline.step("remove-for").pass.to;
const cases = { Arithmetic: (node) => (node.operator === "%" ? { ...node, operator: "/" } : node) };
const pass = definePass({ name: "remainder-divides", from: language, to: language, summary: "Wrong.", cases });
const edits = [{ how: "insertAfter", at: "remove-for", pass }];

function expectShortProof({ program, pass }) {
  expect(pass).toBe("remainder-divides");
  expect(program.trimEnd().split("\n").length, program).toBeLessThanOrEqual(12);
  expect(runSource(compiler, program, { edits })).not.toEqual(runSource(compiler, program));
}

test("the judge finds no fault in the compiler", async () => {
  expect(await judge(court, { ...search, setup: {}, programs: 3 })).toMatchObject({ verdict: "agrees", tried: 3 });
});

test("the judge finds a short program for a wrong pass", async () => {
  expectShortProof(await judge(court, { ...search, setup: { edits }, programs: 50 }));
});

test("a program of one's own is reduced by the grammar", () => {
  const text = readFileSync(new URL("../../../examples/x86/programs/edges.imp", import.meta.url), "utf8");
  const reduction = reduce(court, { file: "edges.imp", text }, { setup: { edits } }, Infinity);
  expectShortProof(reduction);
  expect(reduction.program.match(/[-+*/%<>]\s/g), reduction.program).toEqual(["% "]);
});
