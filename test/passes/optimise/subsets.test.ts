/** Every optional pass is right alone, so a program means the same whichever of the steps are left out. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { haskellPrograms } from "../../../driver/haskell/generator/index.ts";
import { pipeline } from "../../../driver/haskell/pipeline.ts";
import { compile, run } from "../../support/in-process.ts";
import { casesIn } from "../../support/programs.ts";

const optional = pipeline.steps.filter(({ pass }) => pass.optional);
const someOf = (names) =>
  fc.nat({ max: 8 }).chain((tenths) =>
    fc.subarray(names, {
      minLength: Math.floor((names.length * tenths) / 10),
      maxLength: Math.ceil((names.length * (tenths + 1)) / 10),
    }),
  );

/** Whole passes, as `--skip` leaves them out, or single runs of them. */
const subsets = fc.oneof(
  someOf([...new Set(optional.map(({ pass }) => pass.name))]),
  someOf(optional.map(({ name }) => (name.includes("#") ? name : `${name}#1`))),
);

function outputWithout(skipped, source) {
  const steps = skipped.reduce((rest, name) => rest.skip(name), pipeline);
  return run(compile(source, { steps, verify: true })).output;
}

const cases = [...casesIn("run/soundness"), ...casesIn("run/optimiser")].filter(({ file }) => file !== "Main.hs");

test.each(cases.map((each, seed) => [each.name, each, seed]))("%s", (_, { folder, file, recorded }, seed) => {
  const source = { file, text: readFileSync(join(folder, file), "utf8") };
  for (const skipped of fc.sample(subsets, { seed, numRuns: 2 }))
    expect(outputWithout(skipped, source), `without ${skipped}`).toBe(recorded(".stdout"));
});

test("generated programs", () => {
  for (const [source, skipped] of fc.sample(fc.tuple(haskellPrograms({ faultRate: 0 }), subsets), {
    seed: 1,
    numRuns: 20,
  }))
    expect(outputWithout(skipped, source), `without ${skipped}\n${source.text}`).toBe(
      run(compile(source, { optimise: false })).output,
    );
});
