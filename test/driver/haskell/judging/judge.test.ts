import { definePass } from "lamina-nanopass";
import { Core, copy, haskell, pipeline } from "lamina-nanopass/haskell";
import { describe, expect, test } from "vitest";
import { judge } from "../../../../driver/tools/judge/judge.ts";
import { reduce } from "../../../../driver/tools/judge/reduce.ts";
import { compile, courtFor, run } from "../../../support/in-process.ts";
import { mistakes } from "../../../support/mistakes.ts";

const court = courtFor(haskell);
const judged = (edits, more = {}) => judge(court, { setup: { edits }, files: [], seed: 1, seconds: Infinity, ...more });
const onCore = (cases) => definePass({ name: "mine", from: Core, to: Core, summary: "A test.", cases });
const inserting = (cases) => [{ how: "insertAfter", at: "erase-boxes", pass: onCore(cases) }];
const main = (text) => ({ file: "Main.hs", text });

function outcome(text, steps) {
  try {
    const compiled = compile(main(text), { steps });
    return { reports: compiled.reports.map(({ code }) => code), ...(compiled.program && run(compiled)) };
  } catch {
    return "crashed";
  }
}

/** `npm run bench -- judge` tries them all. */
const quickOnes = mistakes.filter(({ name }) => /branches|coverage|section|strict-let/.test(name));

test.each(quickOnes)("$name gets a short program that shows it", async ({ name, flag, step, file }) => {
  const { default: pass } = await import(file);
  const how = flag === "--use" ? "replace" : "insertAfter";
  const verdict = await judged([{ how, at: step, pass }], { programs: 40 });
  expect(verdict).toMatchObject({ verdict: "wrong", pass: flag === "--use" ? step : name, flags: [] });
  expect(verdict.program.trimEnd().split("\n").length, verdict.program).toBeLessThanOrEqual(12);
  expect(outcome(verdict.program, pipeline[how](step, pass))).not.toEqual(outcome(verdict.program, pipeline));
});

describe("nobody is accused", () => {
  test("when the compiler is judged", async () => {
    expect(await judged([], { programs: 5 })).toMatchObject({ verdict: "agrees", tried: 5, setAside: [] });
  });

  test("when every built-in pass stands in as a guest", async () => {
    const edits = pipeline.passes.map(({ name, pass }) => ({ how: "replace", at: name, pass }));
    expect(await judged(edits, { programs: 2 })).toMatchObject({ verdict: "agrees", changed: 2, differed: 0 });
  });

  test("for choosing other names", async () => {
    const renaming = inserting({ Lambda: (node, { fresh }) => copy(node, fresh) });
    expect(await judged(renaming, { programs: 2 })).toMatchObject({ verdict: "agrees", differed: 2 });
  });

  test("for raising another exception", async () => {
    const other = inserting({ Lit: (lit) => (lit.value === "one" ? { ...lit, value: "two" } : lit) });
    const files = [main('main = print (length (error "one" :: String) + error "two")')];
    expect(await judged(other, { files, programs: 0 })).toMatchObject({ verdict: "agrees", differed: 1 });
  });

  test("on a program that does something else each time", async () => {
    const files = [main('foreign import javascript "Math.random()" r :: IO Double\nmain = r >>= print . (+ 1)')];
    const renaming = inserting({ Lambda: (node, { fresh }) => copy(node, fresh) });
    await expect(judged(renaming, { files, programs: 0 })).rejects.toThrow(/does not always do the same/);
  });
});

test("a module without a main is judged by its warnings", async () => {
  const { pass } = pipeline.step("check-coverage");
  const silent = definePass({ name: "silent", from: pass.from, to: pass.to, summary: "A test.", cases: {} });
  const files = [main("module M where\nf _ = 1\nf () = 2\n")];
  const verdict = await judged([{ how: "replace", at: pass.name, pass: silent }], { files, programs: 0 });
  expect(verdict).toMatchObject({ symptom: "other diagnostics", actual: "[no diagnostics]\n" });
});

test("a fault in a built-in optional pass is traced to its step and its definition", async () => {
  const wrong = { ...onCore({ Lit: (lit) => (lit.value === "7" ? { ...lit, value: "8" } : lit) }), optional: true };
  const faulty = {
    ...haskell,
    pipeline: pipeline.constructor.of(
      pipeline.insertAfter("known-case#2", wrong).steps.map(({ pass, stage }) => ({ ...pass, stage })),
    ),
  };
  const text = "{-# NOINLINE f #-}\nf x = x + 7 :: Int\nunused = 'a'\nmain = do\n  putStrLn [unused]\n  print (f 1)\n";
  const reduction = reduce(courtFor(faulty), main(text), { setup: {} }, Infinity);
  expect(reduction).toMatchObject({
    step: "mine",
    symptom: "other output",
    program: expect.not.stringContaining("unused"),
  });
  expect([reduction.before, reduction.after]).toEqual([expect.stringMatching(/\b7/), expect.stringMatching(/\b8/)]);
});

test("a program that runs in this process has its own input, output and status", () => {
  const text =
    'import System.Exit\nimport System.IO\nmain = interact reverse >> hPutStr stderr "e" >> exitWith (ExitFailure 3)';
  const compiled = compile(main(text), { optimise: false });
  const product = { program: compiled.program, linkage: compiled, file: "Main.hs", flags: new Map() };
  const execution = haskell.judging.execute(product, { args: [], stdin: () => Buffer.from("añb") });
  expect(execution).toMatchObject({ stdout: "bña", stderr: "e", status: 3 });
});
