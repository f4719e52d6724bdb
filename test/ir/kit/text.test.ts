import { printDump, printGrammar, printGrammarDiff, printPretty, printSexp, readDump, readSexp } from "lamina-nanopass";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { Nameless, NoLogic, Stack, Surface } from "../../../examples/calculator/languages.ts";
import { calculator } from "../../../examples/calculator/pipeline.ts";

const program = calculator.until("parse").run({ tag: "Text", text: "(let x 1\n  (not x))" }).program;
const dumpIn = (syntax) => printDump({ language: Surface, after: "parse", program }, syntax);

function refusal(text, languages = [Surface]) {
  try {
    readDump(text, languages);
  } catch ({ line, message }) {
    return `${line}: ${message}`;
  }
}

describe("a dump", () => {
  test("has a header, a clean body and a trailer of spans", () => {
    expect(dumpIn("sexp")).toBe(
      "(lamina-dump :format 1 :language Surface :version 1 :after parse :checksum 35f49097)\n\n" +
        "(Let x (Number 1) (Not (Variable x)))\n\n(spans 1:1-2:11 1:8-1:9 2:3-2:10 2:8-2:9)\n",
    );
  });

  test("loses its spans when an edit changes the number of nodes", () => {
    const edited = readDump(dumpIn("sexp").replace("(Not (Variable x))", "(Variable x)"), [Surface]).program;
    expect(edited).toEqual(readSexp(Surface, "(Let x (Number 1) (Variable x)) ; a comment"));
  });

  test.each([
    [
      "(Number 1)",
      "(Number one)",
      "3: The program is not valid at program.value.value: expected a number, but found one.",
    ],
    ["(Number 1)", "(Number 1 2)", "3: The program is not valid at program.value: expected ), but found 2."],
    [
      "(Variable x)",
      "(Varaible x)",
      /^3: .* at program.body.operand: expected an Expr of Surface .* Did you mean Variable\?$/,
    ],
    ["(Variable x)", '(Variable "x)', "3: This string has no closing quote."],
    [":format 1", ":format 2", "1: This dump has format version 2, but this release reads version 1."],
    [":version 1", ":version 9", "1: This dump is in version 9 of Surface, but this release has version 1."],
    ["Surface", "Surfcae", "1: There is no language Surfcae. Did you mean Surface?"],
  ])("in sexp, with %s changed to %s, is refused", (from, to, message) => {
    expect(refusal(dumpIn("sexp").replace(from, to))).toMatch(message);
  });

  test("in JSON is refused at the line of the damage", () => {
    const text = dumpIn("json");
    const line = text.slice(0, text.indexOf('"Variable"')).split("\n").length;
    expect(line).toBeGreaterThan(3);
    expect(refusal(text.replace('"Variable"', '"Slot"'))).toMatch(
      /at program.body.operand: expected an Expr .* found Slot/,
    );
    expect(refusal(text.replace('"Variable"', "Variable"))).toMatch(`${line}: This is not valid JSON`);
    const body =
      '{"format": 1, "language": "Stack", "version": 1, "program": {"tag": "Code", "instructions": [\n{"tag": "Store"},\n{"tag": "Push",\n"value": "1"}]}}';
    expect(refusal(body, [Stack])).toBe(
      '4: The program is not valid at program.instructions[1].value: expected a number, but found "1".',
    );
  });

  test("that breaks an invariant is refused at the node", () => {
    const text = "(lamina-dump :format 1 :language Stack :version 1)\n(Code [(Push 1)\n(Jump 5)])";
    expect(refusal(text, [Stack])).toMatch(
      "3: The program is not valid at program.instructions[1]: expected a jump within the code",
    );
  });
});

describe("printing", () => {
  class Infix extends Surface.extend("Infix", {}) {
    static notation = { Binary: (node, print) => [print(node.left), ` ${node.operator} `, print(node.right)] };
  }
  class Later extends Infix.extend("Later", {}) {
    static notation = { Number: ({ value }) => value.toFixed(1) };
  }
  const sum = readSexp(Surface, "(Not (Binary + (Number 1) (Variable x)))");

  test("uses a language's notation, then its ancestors', then a generic form", () => {
    expect(printPretty(Later, sum)).toBe("(Not 1.0 + (Variable x))");
  });

  test("survives invalid IR", () => {
    const broken = { tag: "Binary", operator: "+", left: { tag: "Number", value: "one" }, right: null };
    expect(printPretty(Later, broken)).toBe("(Number one) + null");
    expect(printSexp(Later, { tag: "Not", operand: { tag: "Alien", legs: [3] } })).toBe("(Not (Alien :legs [3]))");
  });

  test("follows the grammar's order, whatever the order of a node's keys", () => {
    const [one, two] = [1, 2].map((value) => ({ tag: "Number", value }));
    expect(printPretty(Surface, { right: two, left: one, tag: "And" })).toBe("(And (Number 1) (Number 2))");
    expect(printPretty(Surface, { tag: "Number", value: -0 })).toBe("(Number -0)");
  });

  test("names an optional field that could pass for another", () => {
    const bound = z.int().optional();
    const Ranges = Surface.extend("Ranges", { Expr: { Range: { low: bound, high: bound } } });
    expect([{ low: 1 }, { high: 1 }].map((fields) => printPretty(Ranges, { tag: "Range", ...fields }))).toEqual([
      "(Range 1)",
      "(Range :high 1)",
    ]);
  });

  test("survives any depth, in a notation or without, and a cycle", () => {
    let deep = { tag: "Number", value: 1 };
    for (let i = 0; i < 10_000; i++)
      deep = { tag: "Binary", operator: "+", left: { tag: "Not", operand: deep }, right: sum };
    expect(printPretty(Later, deep).split("(Not")).toHaveLength(20_001);
    const loop = { tag: "Not" };
    loop.operand = loop;
    expect(printPretty(Later, loop)).toContain("a node inside itself");
  });

  test.each([
    [{ tag: "And", left: { tag: "Number", value: 1 }, rigth: 2 }, "(And (Number 1) undefined :rigth 2)"],
    [{ tag: "Not", operand: { tag: "Alien" } }, "(Not (Alien))"],
    [{ tag: "Not", operand: [null] }, "(Not [null])"],
    [undefined, "undefined"],
  ])("dumps an invalid tree, with all that is wrong with it (%#)", (program, body) => {
    expect(printDump({ language: Surface, program }, "sexp").split("\n\n")[1]).toBe(body);
    expect(JSON.parse(printDump({ language: Surface, program }, "json")).program).toEqual(program);
  });

  test("stays linear however deep the tree", () => {
    let deep = sum;
    for (let i = 0; i < 300; i++) deep = { tag: "Not", operand: deep };
    for (const print of [printSexp, printPretty]) expect(print(Surface, deep).length).toBeLessThan(80 * 300);
  });
});

test("a grammar prints whole, or as the difference from any other", () => {
  expect(printGrammar(Stack)).toContain(
    "Code\n  = (Code instructions:[Instruction])\n\nInstruction\n  = (Push value:number)\n  | (Apply operator:+|-|*|<)",
  );
  expect(printGrammarDiff(NoLogic, Nameless)).toBe(
    "NoLogic → Nameless\n\nExpr\n- (Variable name:string)\n- (Let name:string value:Expr body:Expr)\n+ (Slot index:number)\n+ (Bind value:Expr body:Expr)\n",
  );
  expect(printGrammarDiff(Nameless, Stack)).toContain("Code\n+ (Code instructions:[Instruction])");
});
