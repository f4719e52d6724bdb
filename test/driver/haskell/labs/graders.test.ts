/** The proof of the graders. It runs them in this process; command.test.ts tries them as users do. */

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { builtIn } from "../../../../driver/package/built-in.ts";
import { Candidate } from "../../../../driver/tools/node/labs/candidate.ts";
import { builtInLabs } from "../../../../driver/tools/node/labs/lab-folder.ts";
import { prepareTest } from "../../../../driver/tools/node/labs/prepare-test.ts";
import { openProject } from "../../../../driver/tools/node/project.ts";
import { folderWith } from "../../../support/lamina.ts";

const project = await openProject(builtIn);

/** Each is an edit of the lab's other solution. */
const MISTAKES = {
  "remove-if": [
    ["swapped branches", "Prim.False", "Prim.True"],
    ["no clause for True", ", clause([wildcard], yes)", ""],
    ["a lazy pattern", "conPattern(Prim.False, [])", '{ tag: "PLazy", pattern: conPattern(Prim.False, []) }'],
  ],
  "match-npats": [
    ["the literal on the left", "variable(subject), variable(name)", "variable(name), variable(subject)"],
    ["a forgotten sign", "negate ? call(negate, [plain]) : plain", "plain"],
    [
      "evaluating the subject",
      "ifThenElse(test,",
      'ifThenElse(matching.evaluate(fresh("v"), variable(subject), test),',
    ],
  ],
  "match-n-plus-k": [
    ["swapped operands", "variable(subject), variable(name)", "variable(name), variable(subject)"],
    ["a strict subtraction", "letIn(difference", "matching.evaluate(difference"],
    ["no test for n+0", "const test =", 'const test = k === "0" ? body :'],
  ],
  "match-literals": [
    ["only the first literal", "branches.toReversed()", "branches.slice(0, 1)"],
    ["0 taken for equal", 'value: "0"', 'value: "1"'],
    [
      "a chain for whole numbers",
      'alts.push({ tag: "LitAlt", kind, value, body })',
      'rest = caseOf(variable(subject), [{ tag: "LitAlt", kind, value, body }], rest, fresh)',
    ],
  ],
  "tidy-patterns": [
    ["every bang dropped", "FORCING.includes(node.pattern.tag)", "true"],
    ["every bang kept", "FORCING.includes(node.pattern.tag)", "false"],
    ["a newtype that evaluates", "(node.args[0] ?? node)", '{ tag: "PBang", pattern: node.args[0] }'],
    ["a list that may go on", "matching.conPattern(NIL, [])", "matching.WILDCARD"],
  ],
  "group-equations": [
    [
      "n+1 merged across n+2",
      "end < 0 || i < end",
      'end < 0 || i < end || (first.next?.pattern.tag === "PNPlusK" && question(_row) === question(first))',
    ],
    ["any two n+k merged", "&& pattern.k", "&& 0"],
    ["tests of different variables merged", "[subject, pattern.tag", "[pattern.tag"],
    ["no sharing", "end < 0 || i < end", "false"],
  ],
  "check-coverage": [
    ["guards taken to hold", 'row.guards === "hold"', 'row.guards !== "fail"'],
    ["a literal taken to cover its type", ".concat(others)", ""],
    [
      "wildcards for examples",
      "return { missing,",
      "return { missing: missing.map((each) => each.map(() => WILDCARD)),",
    ],
    ["False taken for unknown", 'row.guards === "fail" ||', ""],
  ],
  "compute-fixed-tyvars": [
    ["only the first constructor", "owner of rebuilt", "owner of rebuilt.slice(0, 1)"],
    ["every constructor", "owner of rebuilt", "owner of type.constructors"],
    ["synonyms left alone", "declarations.expandSynonyms(each)", "each"],
    ["equalities ignored", "of owner.equalities", "of []"],
  ],
  "unbox-strict-fields": [
    ["fields counted for words", "words(product) <= 1", "product.fields.length <= 1"],
    ["StrictData ignored", "!isStrictField(owner, field)", 'field.bang !== "strict"'],
    ["Integer unpacked", "product.typeName === Prim.Integer", "false"],
    ["unpacking at -O0", "!options.optimise", "false"],
  ],
  "size-unfoldings": [
    ["discounts that do not add up", "(argDiscounts[i] ?? 0) + amount", "amount"],
    ["no fallback", "core.branchesOf(expr)", "expr.alts.map((alt) => alt.body)"],
    ["a fixed discount", "credit(fn, settings.functionDiscount)", "credit(fn, 6)"],
    ["an exclusive threshold", "> settings.creationThreshold", ">= settings.creationThreshold"],
  ],
};

/** The problem in the first test that fails. Random tests go first, since they need no process. */
async function firstProblem(lab, text?: string) {
  const candidate = new Candidate(project, lab.pass);
  if (text !== undefined) {
    const folder = folderWith({});
    cpSync(join(lab.folder, "starter"), folder, { recursive: true });
    writeFileSync(join(folder, "pass.ts"), text);
    await candidate.load(join(folder, "pass.ts"));
  }
  for (const each of lab.tests.toReversed()) {
    const problem = (await prepareTest(project, lab, each, candidate)).run(0);
    if (problem !== undefined) return problem;
  }
  return undefined;
}

describe.each(builtInLabs(project))("$name", (lab) => {
  const solution = readFileSync(new URL(`solutions/${lab.name}.ts`, import.meta.url), "utf8");

  test("the reference gets full marks", async () => expect(await firstProblem(lab)).toBeUndefined());
  test("another solution gets full marks", async () => expect(await firstProblem(lab, solution)).toBeUndefined());

  test("the starter loses marks", async () => {
    expect(await firstProblem(lab, readFileSync(join(lab.folder, "starter/pass.ts"), "utf8"))).toContain("TODO");
  });

  test("the built-in pass, imported, loses marks", async () => {
    const text = `import { pipeline } from "lamina-nanopass/haskell"; export default pipeline.step("${lab.pass}").pass;`;
    expect(await firstProblem(lab, text)).toContain("uses the built-in pass");
  });

  test.each(MISTAKES[lab.name])("%s loses marks", async (_, right, wrong) => {
    expect(solution).toContain(right);
    // A mistake that crashed or gave invalid output would be too easy to catch.
    expect(await firstProblem(lab, solution.replace(right, wrong))).toMatch(/^(?!The pass |Another pass )./);
  });
});
