import { definePass, definePipeline, PassFailure, printDump, readDump, stage } from "lamina-nanopass";
import { describe, expect, test } from "vitest";
import { runMachine } from "../../../examples/calculator/interpreters.ts";
import { Nameless } from "../../../examples/calculator/languages.ts";
import { foldConstants } from "../../../examples/calculator/passes/fold-constants.ts";
import { generateCode } from "../../../examples/calculator/passes/generate-code.ts";
import { parse } from "../../../examples/calculator/passes/parse.ts";
import { calculator } from "../../../examples/calculator/pipeline.ts";

const source = { tag: "Text", text: "(let x 4\n  (* x (+ 2 3)))" };
const mine = (cases) => definePass({ name: "mine", from: Nameless, to: Nameless, summary: "", cases });

function stepsRun(pipeline, program, options = {}) {
  const names = [];
  pipeline.run(program, { ...options, observe: ({ step, skipped }) => skipped || names.push(step.name) });
  return names;
}

function failureOf(pipeline, options) {
  try {
    pipeline.run(source, options);
  } catch (thrown) {
    expect(thrown).toBeInstanceOf(PassFailure);
    return thrown;
  }
}

test("neighbours that disagree are refused at run time too", () => {
  expect(() => definePipeline([parse, generateCode])).toThrow(
    "The pass generate-code takes Nameless, but parse gives Surface.",
  );
});

test.each(calculator.steps.map(({ name }) => name))("it stops after %s, and resumes from the dump", (after) => {
  const { program } = calculator.until(after).run(source);
  const text = printDump({ language: calculator.step(after).pass.to, after, program }, "sexp");
  const dump = readDump(text, calculator.languages);
  expect(runMachine(calculator.resuming(dump).run(dump.program).program)).toBe(20);
});

test("it stops after a pass that reports errors, with all of them", () => {
  const faulty = { tag: "Text", text: "(+ a\nb)" };
  expect(calculator.run(faulty)).toMatchObject({
    program: undefined,
    diagnostics: [{ span: { line: 1 } }, { span: { line: 2 } }],
  });
  expect(stepsRun(calculator, faulty).at(-1)).toBe("number-variables");
});

test("after an error that a pass recovers from, it goes on as far as a checkpoint", () => {
  const patching = mine({
    Number: (node, context) => {
      if (node.value === 4) context.recover(node, "unlucky", "Not four.");
      return node;
    },
  });
  const barrier = definePass({
    name: "barrier",
    from: Nameless,
    to: Nameless,
    summary: "",
    checkpoint: true,
    cases: {},
  });
  const patched = calculator.insertAfter("number-variables", patching);
  expect(patched.run(source)).toMatchObject({ program: undefined, diagnostics: [{ code: "unlucky" }] });
  expect(stepsRun(patched, source).at(-1)).toBe("generate-code");
  expect(stepsRun(patched.insertAfter("mine", barrier), source).at(-1)).toBe("barrier");
});

describe("a pass that stands several times", () => {
  const rounds = definePipeline([...stage("tidy", [foldConstants, foldConstants]), ...stage("emit", [generateCode])]);
  const one = { tag: "Number", value: 1 };

  test("has numbered steps, and is listed once", () => {
    expect(stepsRun(rounds, one)).toEqual(["fold-constants", "fold-constants#2", "generate-code"]);
    expect(rounds.passes.map(({ stage, name }) => `${stage} ${name}`)).toEqual([
      "tidy fold-constants",
      "emit generate-code",
    ]);
    expect(stepsRun(rounds.until("fold-constants"), one)).toEqual(["fold-constants"]);
  });

  test("is skipped or replaced everywhere, or at one step", () => {
    expect(stepsRun(rounds.skip("fold-constants"), one)).toEqual(["generate-code"]);
    expect(stepsRun(rounds.skip("fold-constants#1"), one)).toEqual(["fold-constants#2", "generate-code"]);
    expect(stepsRun(rounds, one, { skips: () => true })).toEqual(["generate-code"]);
    const doubling = mine({ Number: ({ value }) => ({ tag: "Number", value: value * 2 }) });
    expect(runMachine(rounds.replace("fold-constants", doubling).run(one).program)).toBe(4);
    expect(runMachine(rounds.insertAfter("fold-constants", doubling).run(one).program)).toBe(2);
  });
});

test.each([
  [() => calculator.skip("remove-logic"), "The pass remove-logic cannot be skipped"],
  [() => calculator.until("remove-lgoic"), "There is no pass remove-lgoic. Did you mean remove-logic?"],
  [() => calculator.language("nameless"), "Did you mean Nameless?"],
  [
    () => calculator.replace("remove-logic", mine({})),
    "remove-logic is Surface → NoLogic, but its replacement is Nameless → Nameless.",
  ],
  [() => calculator.insertAfter("parse", mine({})), "A pass after parse must be Surface → Surface"],
  [() => calculator.resuming({ language: Nameless, after: "parse" }), "says it follows parse, which gives Surface"],
])("a senseless request is refused (%#)", (request, message) => {
  expect(request).toThrow(message);
});

describe("a faulty pass is named", () => {
  const invalid = mine({ Slot: () => ({ tag: "Slot", index: "first" }) });
  const complaint =
    'gave invalid Nameless at program.body.left.index: expected a number, but found "first" (source line 2).';

  test("when a replacement gives an invalid program, even without verify", () => {
    expect(failureOf(calculator.replace("fold-constants", invalid)).message).toBe(
      `The pass fold-constants ${complaint}`,
    );
  });

  test("when any pass does under verify", () => {
    const pipeline = definePipeline([...calculator.until("fold-constants").steps.map(({ pass }) => pass), invalid]);
    expect(failureOf(pipeline)).toBeUndefined();
    expect(failureOf(pipeline, { verify: true }).message).toBe(`The pass mine ${complaint}`);
  });

  test("when it changes the result", () => {
    const pipeline = calculator.insertAfter("number-variables", mine({ Binary: ({ left }) => left }));
    expect(failureOf(pipeline, { compare: true }).message).toBe(
      "The pass mine changed the program's result from 20 to 4.",
    );
  });

  test("when it throws, with the line and an input that fails again", () => {
    const pipeline = calculator.insertAfter("fold-constants", mine({ Slot: (slot) => slot.no.such }));
    const { message, input } = failureOf(pipeline);
    expect(message).toMatch(/^The pass mine crashed: Cannot read .* \(source line 2\)\.$/);
    expect(() => pipeline.resuming(input).run(input.program)).toThrow(message);
  });
});
