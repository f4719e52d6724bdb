import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faults } from "../../../../driver/haskell/generator/faults.ts";
import { allForms } from "../../../../driver/haskell/generator/forms/index.ts";
import { haskellPrograms } from "../../../../driver/haskell/generator/index.ts";
import { pipeline } from "../../../../driver/haskell/pipeline.ts";
import { compile, run } from "../../../support/in-process.ts";

const sample = (options, seed, numRuns) => fc.sample(haskellPrograms(options), { seed, numRuns });
const before = (name) => pipeline.while((step) => step.name !== name);
const frontEnd = pipeline.while(({ stage }) => stage !== "warn");

function expectAccepted(program) {
  const { errors } = compile(program, { steps: frontEnd });
  expect(
    errors.map(({ message }) => message),
    program.text,
  ).toEqual([]);
}

function expectRejected(program) {
  const errorsOf = (steps) => compile(program, { steps }).errors;
  expect(errorsOf(before(program.rejectedBy)), program.text).toEqual([]);
  expect(errorsOf(pipeline.until(program.rejectedBy)), program.text).not.toEqual([]);
}

/** The programs along one way down, taking a different cut each time. */
function descent(arbitrary, program, length) {
  const smaller = length > 0 ? [...arbitrary.shrink(program)] : [];
  const next = smaller[Math.floor(smaller.length * (0.3 + ((length * 0.37) % 0.7)))]?.value;
  return next ? [next, ...descent(arbitrary, next, length - 1)] : [];
}

describe("a valid program", () => {
  test("is the same for the same seed", () => {
    expect(sample({}, 1, 5)).toEqual(sample({}, 1, 5));
    expect(sample({}, 1, 5)).not.toEqual(sample({}, 2, 5));
  });

  test("is accepted", () => {
    for (const program of sample({ faultRate: 0 }, 1, 40)) expectAccepted(program);
  });

  test("runs to its end, prints something, and repeats no shared work", () => {
    for (const program of sample({ faultRate: 0, focus: pipeline.step("inline-once") }, 2, 15)) {
      const { status, output } = run(compile(program, { optimise: false }));
      expect(status, program.text).toBe(0);
      expect(output, program.text).not.toMatch(/^$|<again>/);
    }
  });

  test("stays well typed as it shrinks", () => {
    const arbitrary = haskellPrograms({ faultRate: 0, length: 400 });
    const shrunk = fc.sample(arbitrary, { seed: 3, numRuns: 12 }).flatMap((program) => descent(arbitrary, program, 5));
    expect(shrunk.length).toBeGreaterThan(40);
    shrunk.forEach(expectAccepted);
  });
});

describe("a faulty program", () => {
  test("is rejected by the pass that it names, also as it shrinks", () => {
    const arbitrary = haskellPrograms({ faultRate: 1 });
    for (const program of fc.sample(arbitrary, { seed: 4, numRuns: 25 }))
      [program, ...descent(arbitrary, program, 1)].forEach(expectRejected);
  });
});

test("every topic is a pass, a stage or a production", () => {
  const known = new Set(
    pipeline.steps.flatMap(({ stage, pass }) => [stage, pass.name, ...pass.to.grammar.productions.keys()]),
  );
  const topics = [...Object.values(allForms).flat(), ...faults].flatMap((each) => each.topics);
  expect([...new Set(topics)].filter((topic) => !known.has(topic))).toEqual([]);
});
