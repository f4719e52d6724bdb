import fc from "fast-check";
import { expect, test } from "vitest";
import { coverageProperties } from "../../../driver/haskell/labs/support/coverage-properties.ts";
import { Elaborated } from "../../../ir/types/elaborated.ts";
import { defineWholePass } from "../../../passes/kit/pass.ts";
import { checkCoverage } from "../../../passes/warn/check-coverage.ts";

const settings = { seed: 20, numRuns: 250 };

test.each(Object.entries(coverageProperties(checkCoverage)))("%s", (_, property) => {
  fc.assert(property, settings);
});

test("the properties reject a checker that never warns", () => {
  const heading = { name: "silent", from: Elaborated, to: Elaborated, summary: "" };
  const silent = defineWholePass({ ...heading, run: (module) => module });
  const broken = Object.entries(coverageProperties(silent))
    .filter(([, property]) => fc.check(property, { ...settings, endOnFailure: true }).failed)
    .map(([name]) => name);
  expect(broken).toEqual(["no warning means no failure", "every unreachable clause is called redundant"]);
});
