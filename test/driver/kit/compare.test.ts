import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as kit from "lamina-nanopass";
import { goldenSubject } from "lamina-nanopass/testing";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { checkGolden } from "../../../driver/tools/node/check-golden.ts";
import { Endless } from "../../../ir/kit/interpreter.ts";
import { num, Signed, Unsigned } from "../../support/tiny.ts";

const { defineInterpreter, definePass, definePipeline, interpret } = kit;

const meaning = (interpreter, parent = Signed, name = "L") =>
  class extends parent.extend(name, {}) {
    static interpreter = interpreter;
  };
const pass = (name, from, to, change) =>
  definePass({ name, from, to, summary: "", cases: { Num: ({ value }) => num(value + change) } });
const compared = (passes, options = {}, program = num(0)) =>
  definePipeline(passes).run(program, { verify: true, compare: true, ...options });
const bumped = (interpreter, options) => {
  const L = meaning(interpreter);
  return compared([pass("guilty", L, L, 1)], options);
};

test.each([
  [(n) => n, "0 to 1"],
  [(n) => new Map([["x", n]]), '{"$map": [["x", 0]]} to {"$map": [["x", 1]]}'],
  [(n) => ({ live: new Set([n]) }), '{"live": {"$set": [0]}} to {"live": {"$set": [1]}}'],
  [(n) => n / 0, '{"$number": "NaN"} to {"$number": "Infinity"}'],
  [(n) => (n ? null : undefined), '{"$undefined": true} to null'],
  [(n) => (n ? () => n : n), "0 to a value that is not plain data"],
  [(n) => (n ? null.x : () => n), "a value that is not plain data to the error"],
  [(n) => (n ? -0 : 0), "0 to -0"],
  [(n) => (n ? null.x : n), "0 to the error"],
])("a change in the result is caught (%#)", (result, change) => {
  expect(() => bumped(({ value }) => result(value))).toThrow(
    `The pass guilty changed the program's result from ${change}`,
  );
});

test("the order of keys and members is no change, and NaN is NaN", () => {
  const result = ({ value }) => {
    const pairs = [
      ["a", Number.NaN],
      ["b", 2],
    ];
    if (value) pairs.reverse();
    return [new Map(pairs), new Set(pairs.flat()), Object.fromEntries(pairs)];
  };
  expect(bumped(result).unchecked).toEqual([]);
});

describe("two crashes are not agreement", () => {
  test("a broken interpreter fails the run", () => {
    expect(() => bumped((node) => node.oops.x)).toThrow(
      "The pass guilty cannot be checked, because the interpreter of L crashed: Cannot read properties of undefined",
    );
  });

  test("unless a later pass rejects the program", () => {
    const L = meaning((node) => node.oops.x);
    const cases = { Num: (node, { abort }) => abort(node, "bad", "Bad.") };
    const outcome = compared([
      pass("first", L, L, 1),
      definePass({ name: "check", from: L, to: L, summary: "", cases }),
    ]);
    expect(outcome.diagnostics).toMatchObject([{ code: "bad" }]);
  });

  test("an interpreter's own exception proves nothing, but a program's failure is a meaning", () => {
    const throwing = () => {
      throw new Error("stuck");
    };
    expect(bumped(throwing).unchecked).toEqual([
      { step: "guilty", language: "L", reason: "the interpreter of L crashed: stuck" },
    ]);
    expect(bumped(defineInterpreter((_, { fail }) => fail("zero"))).unchecked).toEqual([]);
    expect(() => bumped(defineInterpreter(({ value }, { fail }) => value || fail("zero")))).toThrow(
      'from the error "zero" to 1',
    );
  });
});

test.each([
  [() => () => 1, "a function"],
  [async () => 1, "an instance of Promise"],
])("a result that is not data is reported as unchecked (%#)", (interpreter, what) => {
  expect(bumped(interpreter).unchecked[0].reason).toBe(`the result in L holds ${what}, which cannot be compared`);
});

describe("a language with no interpreter of its own", () => {
  const First = meaning(({ value }) => value, Signed, "First");

  test("uses an ancestor's if it has only lost forms, so the guilty pass is named", () => {
    const Second = First.extend("Second", { Expr: { Var: kit.removed } });
    const guilty = definePass({
      name: "guilty",
      from: First,
      to: Second,
      summary: "",
      cases: { Num: () => num(1), Var: () => num(0) },
    });
    const passes = [guilty, pass("innocent", Second, meaning(First.interpreter, Second, "Third"), 0)];
    expect(() => compared(passes)).toThrow("The pass guilty changed the program's result from 0 to 1.");
  });

  test.each([
    ["has gained one", First.extend("Second", { Expr: { Nop: {} } })],
    ["says so", meaning(undefined, First, "Second")],
  ])("is unchecked if it %s, and every suspect is named", (_, Second) => {
    const Third = meaning(First.interpreter, Second, "Third");
    expect(compared([pass("a", First, Second, 0), pass("b", Second, Third, 0)]).unchecked).toEqual([
      { step: "a", language: "Second", reason: "Second has no interpreter" },
    ]);
    expect(() => compared([pass("a", First, Second, 1), pass("b", Second, Third, 0)])).toThrow(
      "The pass b changed the program's result from 0 to 1, or else a did, whose output has no interpreter.",
    );
  });
});

describe("fuel", () => {
  const countDown = defineInterpreter(({ value }, { tick }) => {
    let i = 3;
    for (; i > 0; i -= 1 - value) tick();
    return i;
  });

  test("names a pass whose output never ends", () => {
    expect(() => bumped(countDown)).toThrow(
      "The pass guilty gave a program that does not end: it was stopped after 10000000 steps, where before it gave 0.",
    );
  });

  test("blames no pass for a program that never ended", () => {
    const L = meaning(countDown);
    expect(compared([pass("p", L, L, 1)], { fuel: 50 }, num(1)).unchecked).toMatchObject([
      { reason: "in L, the program was stopped after 50 steps" },
    ]);
  });

  test("allows for a lower language's smaller steps", () => {
    expect(
      bumped(
        defineInterpreter(({ value }, { tick }) => tick(value ? 900 : 10)),
        { fuel: 10 },
      ).unchecked,
    ).toEqual([]);
  });

  test("runs out even for an interpreter that catches everything", () => {
    const catching = defineInterpreter((_, { tick }) => {
      try {
        tick(9);
      } catch {}
    });
    expect(interpret(meaning(catching), num(0), { fuel: 5 }).kind).toBe("endless");
  });

  test("under Node, an interpreter that spends none is stopped without a guard", () => {
    const stuckOnOne = ({ value }) => {
      while (value === 1);
      return value;
    };
    expect(() => bumped(stuckOnOne, {})).toThrow("guilty gave a program that does not end: it was stopped after 5 s");
  });

  test("a guard can stop a pass, or an interpreter that spends none", () => {
    const stopping = (nth) => (_, work) => {
      if (--nth === 0) throw new Endless("after 1 s");
      return work();
    };
    expect(() => bumped(() => 0, { guard: stopping(2) })).toThrow("The pass guilty was stopped after 1 s.");
    expect(() => bumped(() => 0, { verify: false, guard: stopping(3) })).toThrow(
      "guilty gave a program that does not end",
    );
  });
});

test("an interpreter reads its input, once for the run, and reaches services", () => {
  const Unit = kit.defineService("unit");
  const echo = defineInterpreter(({ value }, { input, use }) => `${input}${value}${use(Unit)}`);
  const lines = ["first ", "second "];
  expect(() => bumped(echo, { input: () => lines.shift(), services: [kit.provide(Unit, "m")] })).toThrow(
    'from "first 0m" to "first 1m"',
  );
  expect(echo(num(2), { input: "x", services: [kit.provide(Unit, "s")] })).toBe("x2s");
});

test("a plain interpreter keeps its second parameter to itself", () => {
  expect(
    interpret(
      meaning(({ value }, offset = 5) => value + offset),
      num(1),
    ),
  ).toMatchObject({ value: 6 });
});

test("updating a golden cannot bless a miscompile, though the last language has no interpreter", async () => {
  const run = (n) => (n.tag === "Num" ? n.value : n.tag === "Neg" ? -run(n.operand) : run(n.left) - run(n.right));
  const [From, To] = [meaning(run, Signed, "From"), meaning(run, Unsigned, "To")];
  const Text = kit.defineLanguage("Text", { entry: "T" }, { T: { Text: { text: z.string() } } });
  const emit = kit.defineWholePass({
    name: "emit",
    from: To,
    to: Text,
    summary: "",
    run: () => ({ tag: "Text", text: "" }),
  });
  const subject = (zero) => {
    const cases = { Neg: ({ operand }) => ({ tag: "Sub", left: num(zero), right: operand }) };
    return goldenSubject(
      definePipeline([definePass({ name: "negate", from: From, to: To, summary: "", cases }), emit]),
    );
  };
  const folder = mkdtempSync(join(tmpdir(), "lamina-"));
  const [file, text] = [join(folder, "negate.md"), "- pass: negate\n\n## Input\n\n```sexp\n(Neg (Num 1))\n```\n"];
  writeFileSync(file, text);
  expect((await checkGolden(file, subject(1), true)).problem).toContain(
    "negate changed the program's result from -1 to 0",
  );
  expect(readFileSync(file, "utf8")).toBe(text);
  expect((await checkGolden(file, subject(0), true)).outcome).toBe("updated");
  rmSync(folder, { recursive: true });
});
