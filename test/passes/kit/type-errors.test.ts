import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { node } from "../../support/lamina.ts";

const folder = fileURLToPath(new URL("type-errors", import.meta.url));
const source = readFileSync(`${folder}/mistakes.ts`, "utf8").split("\n");
let errors = [];

beforeAll(() => {
  const { stdout } = node(["node_modules/typescript/bin/tsc", "--pretty", "false", "-p", folder]);
  errors = [...stdout.matchAll(/([\w-]+\.ts)\((\d+),\d+\): error TS\d+: (.*)((?:\n .*)*)/g)].map(
    ([, file, line, first, rest]) => ({
      label: (file === "mistakes.ts" && source[line - 1].split("// ")[1]) || `${file}:${line}`,
      first,
      rest,
    }),
  );
}, 120_000);

const errorAt = (label) => errors.find((error) => error.label === label);

const SLIPS = [
  ["forgotten", "This pass needs a case for Not, which NoLogic removes or changes"],
  ["rebuilt", `Type '"And"' is not assignable`],
  ["missing field", `to type 'Node<Surface, "Expr">'`],
  ["misspelt field", "opernad"],
  ["bare value", `Type 'number' is not assignable to type 'Node<Surface, "Expr">'`],
  ["unknown field", "Did you mean 'operand'?"],
  ["not narrowed", `Property 'value' does not exist on type 'Node<Surface, "Expr">'`],
  ["no return", `=> Node<Surface, "Expr">`],
  ["list", `to type 'Node<Surface, "Expr">'`],
  ["misspelt case", "'Nto' does not exist"],
  ["wrong sort", `Type 'Node<Monadic, "Expr">' is not assignable to type 'Node<Monadic, "Atom">'`],
  ["unknown sort", `Did you mean '"Expr"'?`],
  ["not walked", `Type 'Node<NoLogic, "Expr">' is not assignable to type 'Node<Nameless, "Expr">'`],
  ["unrelated", `"This pass needs a case for": "Leaf" | "Wrap"`],
  ["annotated", `to type 'Node<Monadic, "Expr">'`],
  ["other language", `Type 'Node<Surface, "Expr">' is not assignable to type 'Node<NoLogic, "Expr">'`],
  ["unknown entry", `Type '"Top"' is not assignable to type '"Expr"'`],
  ["gap", "The pass at index 2 takes Nameless, but the pass before it gives NoLogic"],
  ["distant", "The pass at index 200 takes Text, but the pass before it gives Nameless"],
  ["input", `Type '"Number"' is not assignable to type '"Text"'`],
];

test.each(SLIPS)("the first line for the slip %j is short, and says what is wrong", (label, words) => {
  expect(errorAt(label).first).toContain(words);
  expect(errorAt(label).first.length).toBeLessThanOrEqual(200);
});

test("a pass whose root does not become a program needs `finish`", () => {
  expect(errorAt("no finish").rest).toContain("Property 'finish' is missing");
});

test("nothing else is refused, the passes of back-end.ts least of all", () => {
  expect(new Set(errors.map(({ label }) => label))).toEqual(new Set([...SLIPS.map(([label]) => label), "no finish"]));
});
