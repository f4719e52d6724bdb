/** No form lists these passes' names, so only their cases and their stages can lead the generator to them. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { haskellPrograms } from "../../../../driver/haskell/generator/index.ts";
import { pipeline } from "../../../../driver/haskell/pipeline.ts";
import { definePass } from "../../../../passes/kit/pass.ts";
import { compile, run } from "./attempt.ts";

const MISTAKES = [
  ["sections turned round", "remove-parentheses", { LeftSection: (node) => ({ ...node, tag: "RightSection" }) }],
  ["a lazy pattern made strict", "remove-parentheses", { PLazy: ({ pattern }) => pattern }],
  ["a loop's arguments reversed", "loopify", { Repeat: (node) => ({ ...node, args: node.args.toReversed() }) }],
];

function outcome(program, steps) {
  try {
    const compiled = compile(program, { steps, optimise: false });
    return compiled.program ? run(compiled, 1000) : "rejected";
  } catch {
    return "crashed";
  }
}

test.each(MISTAKES)("%s shows in a short program, after few tries", (_, after, cases) => {
  const language = pipeline.step(after).pass.to;
  const wrong = pipeline.insertAfter(
    after,
    definePass({ name: "wrong", from: language, to: language, summary: "", cases }),
  );
  let tries = 0;
  const agrees = (program) => {
    tries++;
    return JSON.stringify(outcome(program, pipeline)) === JSON.stringify(outcome(program, wrong));
  };
  const programs = haskellPrograms({ focus: wrong.step("wrong"), faultRate: 0 });
  const { counterexample } = fc.check(fc.property(programs, agrees), { seed: 1, numRuns: 40 });

  const [smallest] = counterexample;
  expect(outcome(smallest, pipeline).status).toBe(0);
  expect(smallest.text.trimEnd().split("\n").length, smallest.text).toBeLessThanOrEqual(12);
  expect(tries).toBeLessThan(150);
});
