import { definePass } from "lamina-nanopass";
import { expect, test } from "vitest";
import { judge } from "../../../driver/tools/judge/judge.ts";
import calculator from "../../../examples/calculator/lamina.config.ts";
import { courtFor } from "../../support/in-process.ts";

function judged(compiler, cases, more = {}, at = "number-variables") {
  const { to } = compiler.pipeline.step(at).pass;
  const edits = cases
    ? [{ how: "insertAfter", at, pass: definePass({ name: "mine", from: to, to, summary: "A test.", cases }) }]
    : [];
  return judge(courtFor(compiler), { setup: { edits }, files: [], seed: 1, seconds: Infinity, programs: 40, ...more });
}

const files = (...texts) => texts.map((text) => ({ file: "Main.calc", text }));
const onProducts = (slip) => ({ Binary: (node, context) => (node.operator === "*" ? slip(node, context) : node) });

test.each([
  ["other output", (node) => Object.assign(node, { operator: "<" })],
  ["crash", (node) => node.no.such],
  ["invalid output", (node) => ({ ...node, operator: "?" })],
  ["other diagnostics", (node, { warn }) => warn(node, "product", "A product.") ?? node],
  ["wrongly refused", (node, { abort }) => abort(node, "product", "A product.")],
  [
    "no end",
    () => {
      for (;;);
    },
  ],
])("a pass is accused of: %s", async (symptom, slip) => {
  const verdict = await judged(calculator, onProducts(slip), { timeLimit: symptom === "no end" ? 0.3 : undefined });
  expect(verdict).toMatchObject({ verdict: "wrong", pass: "mine", symptom, before: expect.stringContaining("*") });
  expect(verdict.program.match(/\*/g)).toHaveLength(1);
});

test("the same seed gives the same verdict", async () => {
  const withSeed = (seed) =>
    judged(
      calculator,
      onProducts((node) => node.left),
      { seed },
    );
  expect(await withSeed(5)).toEqual(await withSeed(5));
  expect(await withSeed(5)).not.toEqual(await withSeed(6));
});

test("there is no agreement without evidence", async () => {
  await expect(judged(calculator, {})).rejects.toThrow("changed and reported nothing in 40 programs");
  await expect(judged({ ...calculator, generator: undefined }, {})).rejects.toThrow("a generator: it has none");
});

test("a peer is asked about a batch of programs at a time", async () => {
  const sizes = [];
  const zero = (programs) =>
    sizes.push(programs.length) && programs.map(({ text }) => (text === "7" ? "unsupported" : { stdout: "0\n" }));
  const compiler = { ...calculator, generator: undefined, judging: { peers: { zero } } };
  const agreed = await judged(compiler, undefined, { against: "zero", files: files("0", "(- 1 1)", "7") });
  expect([agreed.verdict, agreed.tried, sizes]).toEqual(["agrees", 2, [3]]);
  const differed = await judged(compiler, undefined, { against: "zero", files: files("(+ 0 (* 2 3))") });
  expect(differed).toMatchObject({ verdict: "wrong", program: expect.stringMatching(/^\d$/), expected: "0\n" });
  await expect(judged(compiler, undefined, { against: "zero", files: files("7") })).rejects.toThrow(
    "nothing was judged",
  );
  await expect(judged(compiler, undefined, { against: "zer" })).rejects.toThrow("zero");
});
