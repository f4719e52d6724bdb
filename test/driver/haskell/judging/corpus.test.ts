import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { haskellPrograms } from "../../../../driver/haskell/generator/index.ts";
import { corpusFor } from "../../../../driver/haskell/judging/corpus.ts";
import { pipeline } from "../../../../driver/haskell/pipeline.ts";
import { writtenPrograms } from "../../../../driver/package/written-programs.ts";
import { packageRoot } from "../../../../driver/tools/node/files/package-paths.ts";
import { isSameData } from "../../../../ir/kit/same-data.ts";
import { compile } from "../../../support/in-process.ts";

const { right, wrong } = writtenPrograms(join(packageRoot, "test/corpus"));
const errorsOf = (program) => compile(program, { steps: pipeline.until("erase-boxes"), optimise: false }).errors;

test("a written program is accepted, and each wrong reading of it is refused", () => {
  expect(Math.min(right.length, wrong.length)).toBeGreaterThan(50);
  expect(right.flatMap(errorsOf)).toEqual([]);
  expect(wrong.filter((program) => errorsOf(program).length === 0)).toEqual([]);
});

test("every topic is a pass, a stage or a production", () => {
  const known = new Set(
    pipeline.steps.flatMap(({ stage, pass }) => [stage, pass.name, ...pass.to.grammar.productions.keys()]),
  );
  expect(corpusFor().flatMap(({ topics }) => topics.filter((topic) => !known.has(topic)))).toEqual([]);
});

function* random(focus) {
  const programs = haskellPrograms({ focus, length: 400 });
  for (let seed = 0; seed < 40; seed++) yield* fc.sample(programs, { seed, numRuns: 1 });
}

test.each([
  ["stored", corpusFor],
  ["random", random],
])("every pass acts on, or reports, some %s program that is aimed at it", { timeout: 180_000 }, (_, programsFor) => {
  const idle = new Set(pipeline.passes.map(({ name }) => name));
  const observe = ({ step, before, after, diagnostics = [] }) => {
    if (idle.has(step.pass.name) && (diagnostics.length > 0 || !isSameData(before, after))) idle.delete(step.pass.name);
  };
  for (const focus of pipeline.passes.toReversed()) {
    const steps = pipeline.until(pipeline.steps.findLast(({ pass }) => pass.name === focus.name).name);
    for (const program of idle.has(focus.name) ? programsFor(focus) : []) {
      compile(program, { steps, observe });
      if (!idle.has(focus.name)) break;
    }
  }
  expect([...idle]).toEqual([]);
});
