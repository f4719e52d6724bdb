import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraryMatch } from "../../../driver/haskell/labs/support/arbitrary-matches.ts";
import { SORTS } from "../../../driver/haskell/labs/support/arbitrary-values.ts";
import { findDisagreement } from "../../../driver/haskell/labs/support/match-agreement.ts";
import { moduleWith } from "../../../driver/haskell/labs/support/match-world.ts";
import { pipeline as compiler } from "../../../driver/haskell/pipeline.ts";
import { definePipeline } from "../../../driver/kit/define-pipeline.ts";
import { forEachNode } from "../../../ir/kit/traverse.ts";
import { Joined } from "../../../ir/match/joined.ts";
import { Elaborated } from "../../../ir/types/elaborated.ts";
import { runPass } from "../../../passes/kit/pass.ts";
import { rewrite } from "../../../passes/kit/rewrite.ts";

const pipeline = definePipeline(
  compiler.steps.filter(({ stage }) => stage === "records" || stage === "match").map(({ pass }) => pass),
);
const compilerOf = (steps, verify) => (module) => steps.run(module, { verify }).program;
const seed = 1987;

function nodesOf(language, root) {
  const nodes = [];
  forEachNode(language, root, (node) => nodes.push(node));
  return nodes;
}

function agreement(steps, sorts, verify = false) {
  return fc.property(arbitraryMatch(sorts), (problem) => {
    expect(findDisagreement(problem, compilerOf(steps, verify))).toBeUndefined();
  });
}

describe("a compiled match picks the same row and forces the same things as the naive matcher", () => {
  test("on columns of any type, with every pass verified", () => {
    fc.assert(agreement(pipeline, SORTS, true), { seed, numRuns: 100 });
  });

  test.each(SORTS)("on columns of %s", (sort) => {
    fc.assert(agreement(pipeline, [sort]), { seed, numRuns: 100 });
  });

  test("without the optional passes", () => {
    fc.assert(agreement(pipeline.skip("inline-single-jumps").skip("inline-scrutinees"), SORTS), { seed, numRuns: 50 });
  });
});

test("no body is copied, every join point is shared, and code is linear in the source", () => {
  const property = fc.property(arbitraryMatch(), ({ clauses }) => {
    const module = moduleWith(clauses);
    const nodes = nodesOf(Joined, compilerOf(pipeline, false)(module).decls.at(-1));
    // Each body holds an unboxed number of its own.
    const bodies = nodes.filter((node) => node.tag === "Lit" && node.kind === "int").map((node) => node.value);
    expect(bodies).toEqual([...new Set(bodies)]);
    for (const { label } of nodes.filter((node) => node.tag === "Join")) {
      expect(nodes.filter((node) => node.tag === "Jump" && node.label === label).length).toBeGreaterThan(1);
    }
    expect(nodes.length).toBeLessThan(6 * nodesOf(Elaborated, clauses).length);
  });
  fc.assert(property, { seed, numRuns: 200 });
});

describe("the comparison catches a classic mistake", () => {
  /** The real pass, run on a program that has been spoilt first. */
  function spoiling(name, cases) {
    const { pass } = pipeline.step(name);
    const spoilt = (program) => rewrite(pass.from, program, cases);
    return pipeline.replace(name, { ...pass, transform: (context) => runPass(pass, spoilt(context.program)).program });
  }
  const isWrapped = ({ name }) => name === "Main.Wrap";

  test.each([
    ["fields matched in declared order", "tree", "tidy-patterns", { PCon: ({ order, ...pattern }) => pattern }],
    [
      "a newtype pattern that forces",
      "wrap",
      "tidy-patterns",
      { PCon: (p) => (isWrapped(p) ? { tag: "PBang", pattern: p } : p) },
    ],
    ["a bang that does not force", "pair", "match-bangs", { BangGroup: ({ body }) => body }],
    ["a lazy pattern matched at once", "tree", "remove-lazy-patterns", { PLazy: ({ pattern }) => pattern }],
    ["a forgotten negate", "fuzzy", "match-npats", { OverloadedGroup: ({ negate, ...group }) => group }],
    ["every n+k taken for n+1", "fuzzy", "group-equations", { PNPlusK: (pattern) => ({ ...pattern, k: "1" }) }],
    [
      "a string that is left out",
      "string",
      "match-literals",
      { LiteralGroup: (g) => ({ ...g, branches: g.branches.slice(-1) }) },
    ],
  ])("%s", (_, sort, name, cases) => {
    const compile = compilerOf(spoiling(name, cases), false);
    // A view that uses a variable can make a spoilt pass crash, which would be too easy to catch.
    const problems = fc.sample(arbitraryMatch([sort]), { seed, numRuns: 300 });
    const plain = problems.filter(({ clauses }) => !JSON.stringify(clauses).includes("sameFieldCount"));
    expect(plain.some((problem) => findDisagreement(problem, compile))).toBe(true);
  });
});
